import Icons from 'unplugin-icons/vite';
import type { PluginOption } from 'vite';

const ONE_PATH = /^<svg[^>]*><path fill="currentColor" d="([^"]+)"\/><\/svg>$/;

function compiler(svg: string, _: string, name: string): string {
  const path = ONE_PATH.exec(svg)?.[1];
  if (!path) throw new Error(`The icon "${name}" is not a single path. Choose one that is.`);
  return `import { icon } from '@/components/common/icon'; export default icon("${path}");`;
}

export const iconComponents = (): PluginOption => Icons({ compiler: { compiler, extension: 'js' } });
