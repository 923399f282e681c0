import { choices } from './choices';
import { dispatch } from './dispatch';
import { jockeying } from './jockeying';
import { stale } from './stale';
import { fig2 } from './waste';

export const figures = { fig2, jockeying, dispatch, choices, stale };
