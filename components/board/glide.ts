import { nextTick, watch, type Ref } from 'vue';
import { useReveal } from '@/stores/play/reveal';

/** When a game ends, the board makes room for the result card. This animates it from its old place to its new one. */
export function useGlide(board: Readonly<Ref<HTMLElement | null>>, isFinished: () => boolean): void {
  const reveal = useReveal();
  const firstTile = (): DOMRect | undefined => board.value?.querySelector('.tile')?.getBoundingClientRect();

  watch(isFinished, async () => {
    if (!reveal.hasJustEnded) return;
    const before = firstTile();
    await nextTick();
    const after = firstTile();
    if (!before || !after?.height) return;
    const transform = `translateY(${before.top - after.top}px) scale(${before.height / after.height})`;
    board.value?.animate(
      { transform: [transform, 'none'], transformOrigin: ['top', 'top'] },
      { duration: 320, easing: 'ease-out' },
    );
  });
}
