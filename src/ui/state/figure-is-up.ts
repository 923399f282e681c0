import { createContext } from 'react';

/** False until the first chart is drawn, so that KaTeX and the diagram do not compete with it for the network. */
export const FigureIsUp = createContext(true);
