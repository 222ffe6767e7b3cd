// Sets keys in a program's JSON settings, one level deep, and takes them back. Comments and all else stay.

import { applyEdits, getNodeValue, type Node } from 'jsonc-parser/lib/esm/main.js';
import { isTable, type Table } from '../../../config/checking.ts';
import { oncePer } from '../../../config/lazy.ts';
import { orNothing } from '../../../config/messages/errors.ts';
import type { Place } from './edit.ts';
import { membersOf, rootOf, sourceOf, spelled, withMember, withoutMember } from './json-text.ts';
import { lineEndOf, namesTinge } from './syntax.ts';

type Wanted = Pick<Place, 'key' | 'member'> & { value: unknown };

const REMEMBERED = 3;
/** So many values do not differ by one person's choice. */
const MANY = 8;

export function parseKeys(rendered: string, path: string): Table {
  // Many times quicker than the parser that knows comments.
  const plain = orNothing(() => JSON.parse(rendered));
  const root = isTable(plain) ? undefined : rootOf(rendered, `the template of ${path}`);
  return root ? getNodeValue(root) : (plain ?? {});
}

/**
 * `earlier` is what the last call gave. A value that the user has set since is kept if tinge `standsAside`, and else
 * becomes the one to restore.
 */
export function withKeys(
  config: string,
  table: Table,
  path: string,
  { earlier = [], standsAside = false }: { earlier?: Place[]; standsAside?: boolean } = {},
): { text: string; places: Place[] } {
  let text = config;
  let found = index(text, path);
  const change = (changed: string) => {
    text = changed;
    found = index(text, path);
  };
  if (!found.root) change(`${text}${/(^|\n)$/.test(text) ? '' : lineEndOf(text)}{}${lineEndOf(text)}`);
  const places = new Map(earlier.map((place) => [idOf(place), place]));
  const isOurs = ownership(found, earlier);
  const put = ({ key, member, value }: Wanted) => {
    const [node, parent] = [found.at({ key, member }), found.parentOf({ key, member }) as Node];
    if (!node) return change(withMember(text, parent, member ?? key, value));
    change(applyEdits(text, [{ offset: node.offset, length: node.length, content: spelled(text, parent, value) }]));
  };

  const wanted = placesIn(table);
  const usersOwn = wanted.map((one) => {
    const node = found.at(one);
    return node && !isOurs(places.get(idOf(one)), node) ? sourceOf(text, node) : undefined;
  });
  for (const [key, value] of Object.entries(table).filter(([, one]) => hasMembers(one))) {
    const node = found.at({ key });
    if (node?.type === (Array.isArray(value) ? 'array' : 'object')) continue;
    // A plain value of the user's, such as a theme's name, gives way to a table, and comes back in its place.
    places.set(idOf({ key }), { key, was: node && sourceOf(text, node) });
    put({ key, value });
  }
  const due = wanted.filter(({ key, member, value }, at) => {
    const [known, own] = [places.get(idOf({ key, member })), usersOwn[at]];
    const chosen = Boolean(known && own && standsAside) && jsonOf(found.at({ key, member })) !== JSON.stringify(value);
    const ours = [...new Set([JSON.stringify(value), ...(known?.ours ?? [])])].slice(0, REMEMBERED);
    const was = own && !namesTinge(own) ? own : known?.was;
    places.set(idOf({ key, member }), chosen ? { ...(known as Place), chosen } : { key, member, was, ours });
    return !chosen && jsonOf(found.at({ key, member })) !== JSON.stringify(value);
  });

  // Plain values that are there already, as nearly all are after the first time, change in one pass.
  const isPlain = (one: Wanted) => found.at(one) && typeof one.value !== 'object';
  const others = due.filter((one) => !isPlain(one));
  const edits = due.filter(isPlain).map((one) => {
    const { offset, length } = found.at(one) as Node;
    return { offset, length, content: JSON.stringify(one.value) };
  });
  text = applyEdits(text, edits);
  if (others.length > 0) change(text);
  others.forEach(put);
  return { text, places: [...places.values()] };
}

/** Gives each place the user's own value again, or removes it. One that the user has set since stays. */
export function withoutKeys(config: string, places: Place[], path: string): string {
  const isOurs = ownership(index(config, path), places);
  const membersFirst = places.toSorted((a, b) => Number(b.member !== undefined) - Number(a.member !== undefined));
  return membersFirst.reduce((text, place) => {
    const node = index(text, path).at(place);
    const holdsMembers = place.member === undefined && places.some(({ key, member }) => key === place.key && member);
    if (!node || !(holdsMembers ? /^[[{]\s*[\]}]$/.test(sourceOf(text, node)) : isOurs(place, node))) return text;
    if (place.was === undefined) return withoutMember(text, node);
    return applyEdits(text, [{ offset: node.offset, length: node.length, content: place.was }]);
  }, config);
}

/** The places of a table that only tinge can have filled: those that name it. */
export function recognisedKeys(config: string, table: Table, path: string): Place[] {
  const found = index(config, path);
  const known = placesIn(table).filter((one) => namesTinge(jsonOf(found.at(one)) ?? ''));
  const holders = new Set(known.flatMap(({ key, member }) => (member === undefined ? [] : key)));
  return [...[...holders].map((key) => ({ key })), ...known.map(({ key, member }) => ({ key, member }))];
}

const hasMembers = (value: unknown) => Array.isArray(value) || isTable(value);
const idOf = ({ key, member }: Pick<Place, 'key' | 'member'>) => (member === undefined ? key : `${key}\n${member}`);
const stringified = oncePer((node: Node) => JSON.stringify(getNodeValue(node)));
const jsonOf = (node: Node | undefined) => node && stringified(node);

function placesIn(table: Table): Wanted[] {
  return Object.entries(table).flatMap(([key, value]): Wanted[] => {
    if (Array.isArray(value)) return value.map((item) => ({ key, member: `${item?.name ?? item}`, value: item }));
    if (!isTable(value)) return [{ key, value }];
    return Object.entries(value).map(([member, inner]) => ({ key, member, value: inner }));
  });
}

function index(text: string, path: string) {
  const root = rootOf(text, path);
  const top = membersOf(root);
  const inner = new Map<string, Map<string, Node>>();
  const within = (key: string) => inner.get(key) ?? inner.set(key, membersOf(top.get(key))).get(key);
  return {
    root,
    at: ({ key, member }: Pick<Place, 'key' | 'member'>) =>
      member === undefined ? top.get(key) : within(key)?.get(member),
    parentOf: ({ key, member }: Pick<Place, 'key' | 'member'>) => (member === undefined ? root : top.get(key)),
  };
}

/** An editor that saves an older copy of the file brings back older colours of tinge's, and those are no choice. */
function ownership(found: ReturnType<typeof index>, places: Place[]) {
  const isKnown = ({ ours }: Place, node: Node) => !ours || ours.includes(jsonOf(node) ?? '');
  const strangers = places.filter((place) => found.at(place) && !isKnown(place, found.at(place) as Node));
  return (place: Place | undefined, node: Node): boolean =>
    place !== undefined &&
    (isKnown(place, node) ||
      (place.member !== undefined && namesTinge(place.member)) ||
      (strangers.length > Math.max(MANY, places.length / 3) && /^#[\da-f]+$/i.test(node.value)));
}
