import { type ComponentType, lazy } from 'react';
import type { DiagramProps, EditorProps } from '#diagram-kit';
import type { Params } from '#framework';

// Views are found by their paths, because the registry must not import React.

type View<Props> = { default: ComponentType<Props> };

function byModel<Props>(files: Record<string, () => Promise<View<Props>>>): Map<string, ComponentType<Props>> {
  return new Map(Object.entries(files).map(([path, load]) => [path.split('/').at(-3) ?? '', lazy(load)]));
}

export const diagrams = byModel(import.meta.glob<View<DiagramProps<Params>>>('../../models/**/view/Diagram.tsx'));
export const editors = byModel(import.meta.glob<View<EditorProps<Params>>>('../../models/**/view/Editor.tsx'));
