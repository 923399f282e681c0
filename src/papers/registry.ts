import type { Paper } from './paper';

/** What the home page knows of a paper before its page is loaded. */
export interface PaperCard {
  /** Its lesson has the same id. */
  id: string;
  surnames: string;
  authors: string;
  title: string;
  /** Only what the paper's own text gives. */
  details: string;
  question: string;
  /** The models that implement it. */
  models: string[];
  /** The figure whose first panel is on its card, with what that shows in a word or two. */
  cover: { model: string; figure: string; label: string; shows: string };
  load(): Promise<{ paper: Paper }>;
}

export const papers: PaperCard[] = [
  {
    id: 'makimoto',
    surnames: 'Makimoto',
    authors: 'Naoki Makimoto',
    title: 'Response Time Analysis of a Multi-Server Processor Sharing Model',
    details: 'University of Tsukuba',
    question: 'How many threads should a server run?',
    models: ['limited-sharing'],
    cover: { model: 'limited-sharing', figure: 'fig4', label: 'Fig. 4', shows: 'Response-time tails' },
    load: () => import('./makimoto/paper'),
  },
  {
    id: 'tran-gia-jans',
    surnames: 'Tran-Gia and Jans',
    authors: 'Phuoc Tran-Gia and Herbert Jans',
    title: 'Clocked Event Transfer Protocol in Distributed Processing Systems: A Performance Analysis',
    details: 'Department of Communications, University of Siegen',
    question: 'How often should one processor hand its events to another?',
    models: ['clocked-transfer'],
    cover: { model: 'clocked-transfer', figure: 'fig5', label: 'Fig. 5', shows: 'The best clock period' },
    load: () => import('./tran-gia-jans/paper'),
  },
  {
    id: 'kleinrock',
    surnames: 'Kleinrock',
    authors: 'Leonard Kleinrock',
    title: 'On Distributed Systems Performance',
    details: 'Computer Networks and ISDN Systems 20 (1990), 209–215',
    question: 'How much faster are two processors that roll each other back?',
    models: ['time-warp', 'parallel-queues', 'contention'],
    cover: { model: 'time-warp', figure: 'fig3', label: 'Fig. 3', shows: 'Speedup' },
    load: () => import('./kleinrock/paper'),
  },
  {
    id: 'liu-wang',
    surnames: 'Liu and Wang',
    authors: 'Rong-Chau Liu and Sheng-De Wang',
    title: 'Performance Modeling of Two Phase Service Policy in Distributed Systems',
    details: 'Department of Electrical Engineering, National Taiwan University',
    question: 'What does it cost to serve tasks as a batch, and then one by one?',
    models: ['two-phase'],
    cover: { model: 'two-phase', figure: 'fig2', label: 'Fig. 2', shows: 'The Markov chain' },
    load: () => import('./liu-wang/paper'),
  },
  {
    id: 'hemalatha',
    surnames: 'Hemalatha, Krishnan and Elango',
    authors: 'G. Hemalatha, S. Navaneetha Krishnan and C. Elango',
    title: 'Multi-Class Central Server Queuing Network In Computer System With Memory Management',
    details: 'Devanga Arts College, VOC College of Arts and Science, and Cardamom Planters’ Association College',
    question: 'Which mix of jobs should share a computer’s memory?',
    models: ['closed-network', 'open-network'],
    cover: { model: 'closed-network', figure: 'fig3', label: 'Fig. 3', shows: 'States of two jobs' },
    load: () => import('./hemalatha/paper'),
  },
];

/** The paper that a model implements, if any. */
export function paperOf(model: string): PaperCard | undefined {
  return papers.find(({ models }) => models.includes(model));
}
