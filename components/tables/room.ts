import { useResizeObserver } from '@vueuse/core';
import { onMounted, shallowRef, type Ref } from 'vue';

interface Room {
  width: number;
  height: number;
}

/** An element's size. It is known before the first paint. */
export function useRoom(element: Readonly<Ref<HTMLElement | null>>): Ref<Room> {
  const room = shallowRef<Room>({ width: 0, height: 0 });
  const measure = (): void => {
    if (element.value) room.value = { width: element.value.clientWidth, height: element.value.clientHeight };
  };
  onMounted(measure);
  useResizeObserver(element, measure);
  return room;
}
