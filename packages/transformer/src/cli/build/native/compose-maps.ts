import remapping, { type EncodedSourceMap } from '@jridgewell/remapping';
import type { Transformed } from '../../../hosts/text/transform.js';

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

/** Keeps the compiler's paths, and puts in the positions and the text of the original. */
function compose(json: string, source: Transformed): string {
  const emitted: EncodedSourceMap = JSON.parse(json);
  const fusion: EncodedSourceMap = JSON.parse(source.map().toString());
  const { mappings, names } = remapping([emitted, fusion], () => null);
  const sourcesContent = emitted.sourcesContent && fusion.sourcesContent;
  return JSON.stringify({ ...emitted, names, mappings, sourcesContent });
}

/** Makes an output of the fused text, a map or a script that may hold one, point to the original. */
export function throughFusion(path: string, text: string, source: Transformed): string {
  if (path.endsWith('.map')) return compose(text, source);
  return text.replace(INLINE_MAP, (encoded) =>
    Buffer.from(compose(Buffer.from(encoded, 'base64').toString(), source)).toString('base64'),
  );
}
