// Reads the type out of a claim, from between an editor's label and the author's remark.
import type { Node } from '@babel/types';
import { hedges, readRemark } from './claims/index.js';
import { typesNamedIn } from './names.js';
import { parseExample } from './parse.js';
import type { ClaimedType } from './plan.js';
import { holds } from './walk.js';

const LABEL =
  /^(?:(?:const|let|var|\([a-z ]+\))\s+(?:[\w$]+\.)*([\w$]+)\??:|type\s+([\w$]+)\s*=)\s*/;
const FUNCTION_LABEL = /^(?:function|\(method\))\s+(?:[\w$]+\.)*([\w$]+)(?=[<(])/;
/** Bounds the search for where a remark begins. */
const MAX_CUTS = 20;

/** Nothing, if no type can be read from it. */
export function readClaimedType(text: string): ClaimedType | undefined {
  const callable = FUNCTION_LABEL.exec(text);
  if (callable) {
    const type = `{ ${text.slice(callable[0].length)} }`;
    // An editor shows one overload, with the type arguments of the call.
    const node = parseType(type);
    const loose = { label: '', name: callable[1], type, remark: '', form: 'loose' } as const;
    return node && { ...loose, usesTypes: typesNamedIn(node) };
  }
  const [label = '', variable, alias] = LABEL.exec(text) ?? [];
  const rest = text.slice(label.length);
  const lastLine = rest.lastIndexOf('\n') + 1;
  const cuts = [...rest.matchAll(/(?<=\S)(?:[;,.]?\s|[;.]$)/g)]
    .map(({ index }) => index)
    .filter((cut) => cut > lastLine);
  for (const cut of [rest.length, ...cuts.reverse().slice(0, MAX_CUTS)]) {
    // The compiler prints this type in a way that it cannot read.
    const type = rest.slice(0, cut).replace(/(?<![\w$'"`.])Infinity(?![\w$'"`?:])/g, '1e999');
    const remark = rest.slice(cut);
    const node = parseType(type);
    if (!node) continue;
    const words = readRemark(remark);
    const form = words === undefined || hedges(words) ? 'loose' : formOf(node);
    return { label, name: variable ?? alias, type, remark, form, usesTypes: typesNamedIn(node) };
  }
  return undefined;
}

function parseType(text: string): Node | undefined {
  // The brackets keep a second statement, or a remark after `//`, from passing for part of it.
  const [piece, ...more] = parseExample(`type T = [${text}];`).pieces;
  const tuple = piece?.node?.type === 'TSTypeAliasDeclaration' && piece.node.typeAnnotation;
  if (more.length > 0 || !tuple || tuple.type !== 'TSTupleType' || /,\s*$/.test(text))
    return undefined;
  const [type, ...others] = tuple.elementTypes;
  return others.length > 0 || /Member$|Rest|Optional/.test(type?.type ?? '') ? undefined : type;
}

const VALUE_SYNTAX =
  /^TS(?:Literal|Tuple)Type|^TSType(?:Literal|Annotation)|^TSPropertySig|^TS(?:Null|Undefined)K/;

function formOf(node: Node): ClaimedType['form'] {
  const isWord = (each: Node): boolean => each.type === 'TSTypeReference' && !each.typeArguments;
  const isTypeSyntax = (each: Node): boolean =>
    each.type.startsWith('TS') && !VALUE_SYNTAX.test(each.type) && !isWord(each);
  if (holds(node, isTypeSyntax)) return 'type';
  if (holds(node, isWord)) return 'word';
  return node.type === 'TSLiteralType' ? 'literal' : 'value';
}
