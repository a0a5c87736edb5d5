import type { ComponentType, ReactNode } from 'react';
import { useConcealed } from '../../store/mode';
import { Notice } from '../../ui/status';

export function Concealed(): ReactNode {
  return <Notice>This shows a minimal form, so it waits until you reveal the results.</Notice>;
}

/** A view that would give a result away while the results are hidden. */
export function concealable(View: ComponentType): ComponentType {
  return function Concealable() {
    return useConcealed() ? <Concealed /> : <View />;
  };
}
