/** The five papers, each with the model that its card on the home page opens. */
export const papers: { title: string; model: string; figure?: string; question?: string }[] = [
  { title: 'Response Time Analysis of a Multi-Server Processor Sharing Model', model: 'limited-sharing' },
  { title: 'Clocked Event Transfer Protocol in Distributed Processing Systems', model: 'clocked-transfer' },
  { title: 'Performance Modeling of Two Phase Service Policy in Distributed Systems', model: 'two-phase' },
  { title: 'On Distributed Systems Performance', model: 'time-warp' },
  {
    title: 'Multi-Class Central Server Queuing Network In Computer System With Memory Management',
    model: 'closed-network',
    figure: 'example2',
    question: 'Which mix of jobs should share a computer’s memory?',
  },
];
