import type { Card } from '#framework';

export const card = {
  id: 'mixed-network',
  title: 'Mixed network',
  question: 'What does a stream of requests cost the users who share its servers?',
  figures: { load: 'Load', population: 'Population', network: 'Network', stations: 'Stations' },
  opens: ['.jmva'],
  sketch: {
    outline:
      'M36 30h24v16H36M53 30v16M60 38a8 8 0 1 0 16 0a8 8 0 1 0-16 0M76 38h14M90 30h24v16H90M107 30v16' +
      'M114 38a8 8 0 1 0 16 0a8 8 0 1 0-16 0M130 38h8v28H88M72 66a8 8 0 1 0 16 0a8 8 0 1 0-16 0M72 66H22V42h12m-5-4l5 4l-5 4',
    accent: 'M4 14h18v20h12m-5-4l5 4l-5 4M138 38V14h18m-5-4l5 4l-5 4',
  },
} satisfies Card;
