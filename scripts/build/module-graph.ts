/** Everything that can be reached from `starts`, themselves included. */
export function reachedFrom(starts: string[], next: (id: string) => readonly string[]): Set<string> {
  const reached = new Set(starts);
  for (const id of reached) for (const other of next(id)) reached.add(other);
  return reached;
}

/** The modules at which loading starts. A model's folder is named by its id. */
export const STARTS = {
  home: /\/src\/ui\/main\.tsx$/,
  modelPage: /\/src\/ui\/model\/ModelRoute\.tsx$/,
  lessonPage: /\/src\/ui\/lessons\/LessonRoute\.tsx$/,
  plotly: /\/src\/ui\/charts\/plotly\.ts$/,
  solver: /\/src\/workers\/solver\.worker\.ts$/,
  worker: /\.worker\.ts$/,
  model: /\/src\/models\/(?:.*\/)?([^/]+)\/model\.ts$/,
};
