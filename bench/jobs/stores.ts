// Edits of a table of records by id, beside the code that apps write for them.
import { createRequire } from "node:module";
import type * as Vue from "vue";
import { type Contender, type Job, mix, tw } from "../job.js";

type Id = string | number;

interface Block {
  id: Id;
  serial: number;
  parentId: Id | null;
  childIds: Id[];
}

type Table = Record<Id, Block> | Map<Id, Block>;

interface State {
  blocks: Table;
  top: Id[];
}

type Edit = (state: State, id: Id, rootId: Id) => State;

/** One kind of table. `copy` is the usual one: a spread, or `new Map`. */
interface Form {
  idOf(serial: number): Id;
  make(blocks: Block[]): Table;
  copy(table: Table): Table;
}

const textId = (serial: number): string => `block-${(serial * 2654435761).toString(36)}`;

const textObject: Form = {
  idOf: textId,
  make: (blocks) => Object.fromEntries(blocks.map((block) => [block.id, block])),
  copy: (table) => ({ ...table }),
};

const FORMS: Record<string, Form> = {
  text: textObject,
  numbers: { ...textObject, idOf: (serial) => serial },
  Map: {
    idOf: textId,
    make: (blocks) => new Map(blocks.map((block) => [block.id, block])),
    copy: (table) => new Map(table as Map<Id, Block>),
  },
};

const shape = {
  records: "blocks",
  roots: "top",
  childIds: "childIds",
  parentId: "parentId",
} as const;

const get = (table: Table, id: Id): Block => (table instanceof Map ? table.get(id) : table[id]);

function set(table: Table, block: Block): void {
  if (table instanceof Map) table.set(block.id, block);
  else table[block.id] = block;
}

function stateOf(parents: Int32Array, { idOf, make }: Form): State {
  const blocks = Array.from(parents, (parent, serial): Block => ({
    id: idOf(serial),
    serial,
    parentId: parent < 0 ? null : idOf(parent),
    childIds: [],
  }));
  parents.forEach((parent, serial) => blocks[parent]?.childIds.push(idOf(serial)));
  // As it comes from a server.
  return { blocks: make(JSON.parse(JSON.stringify(blocks))), top: [idOf(0)] };
}

function storeChecksum({ blocks }: State): number {
  let sum = 0;
  for (const block of blocks instanceof Map ? blocks.values() : Object.values(blocks)) {
    const below = block.childIds.reduce<number>((all, id) => mix(all, get(blocks, id).serial), 0);
    sum = mix(mix(sum, below), block.parentId === null ? 0 : get(blocks, block.parentId).serial);
  }
  return sum;
}

/** Edits the record that is a hundredth of the way down the table. */
function editing(form: Form, edit: Edit): Contender {
  return (parents) => {
    const state = stateOf(parents, form);
    const id = form.idOf(Math.ceil(parents.length / 100));
    return { run: () => edit(state, id, state.top[0]), checksum: storeChecksum };
  };
}

/** A copy of the table in which the parent of `id` no longer lists it. */
function detached(form: Form, { blocks }: State, id: Id): Table {
  const table = form.copy(blocks);
  const parent = get(table, get(table, id).parentId);
  set(table, { ...parent, childIds: parent.childIds.filter((other) => other !== id) });
  return table;
}

function moveByHand(form: Form): Edit {
  return (state, id, parentId) => {
    const blocks = detached(form, state, id);
    const parent = get(blocks, parentId);
    set(blocks, { ...parent, childIds: [...parent.childIds, id] });
    set(blocks, { ...get(blocks, id), parentId });
    return { ...state, blocks };
  };
}

function removeByHand(form: Form): Edit {
  return (state, id) => {
    const blocks = detached(form, state, id);
    const queue = [id];
    for (const next of queue) {
      for (const child of get(blocks, next).childIds) queue.push(child);
      if (blocks instanceof Map) blocks.delete(next);
      else delete blocks[next];
    }
    return { ...state, blocks };
  };
}

function storeJob(form: Form, ours: Edit, byHand: Edit): Job {
  return {
    input: "tree",
    contenders: { treewright: editing(form, ours) },
    floors: { "by hand": editing(form, byHand) },
  };
}

const move: Edit = (state, id, parent) => tw.moveRecord(state, id, { parent }, shape);
const remove: Edit = (state, id) => tw.removeRecord(state, id, shape);

const WATCHED_RECORDS = 5000;

type Write = (state: State, id: Id, parent: Id) => void;

/**
 * A reactive state with a watcher for each record, as a component for each row would be. A run moves
 * one record, there or back, and so runs the watchers that this makes stale.
 */
function inVue(write: Write): Contender {
  return (parents) => {
    // Vue picks its production build by NODE_ENV, which is not yet set when the imports load.
    const { reactive, watchEffect } = createRequire(import.meta.url)("vue") as typeof Vue;
    const state = reactive(stateOf(parents.slice(0, WATCHED_RECORDS), textObject)) as State;
    const shown = new Map<Id, string>();
    for (const id of Object.keys(state.blocks)) {
      const render = (): void => {
        const block = get(state.blocks, id);
        shown.set(id, `${block.parentId}: ${block.childIds.join()}`);
      };
      watchEffect(render, { flush: "sync" });
    }
    const id = textId(shown.size - 1);
    const home = get(state.blocks, id).parentId;
    const away = textId(shown.size - 2) === home ? state.top[0] : textId(shown.size - 2);
    return {
      run() {
        write(state, id, get(state.blocks, id).parentId === home ? away : home);
      },
      checksum: () =>
        [...[...shown.values()].join()].reduce((sum, text) => mix(sum, text.charCodeAt(0)), 0),
    };
  };
}

const writeByHand: Write = ({ blocks }, id, parent) => {
  const block = get(blocks, id);
  const siblings = get(blocks, block.parentId).childIds;
  siblings.splice(siblings.indexOf(id), 1);
  get(blocks, parent).childIds.push(id);
  block.parentId = parent;
};

/** The figure is for one move, on the first 5,000 records of the shape. */
const vueJob: Job = {
  input: "tree",
  count: () => 1,
  contenders: {
    treewright: inVue((state, id, parent) => tw.moveRecordInPlace(state, id, { parent }, shape)),
    "Object.assign": inVue((state, id, parent) => Object.assign(state, move(state, id, parent))),
  },
  floors: { "by hand": inVue(writeByHand) },
};

export const storeJobs: Record<string, Job> = {
  ...Object.fromEntries(
    Object.entries(FORMS).flatMap(([name, form]) => [
      [`moveRecord-${name}`, storeJob(form, move, moveByHand(form))],
      [`removeRecord-${name}`, storeJob(form, remove, removeByHand(form))],
    ]),
  ),
  "moveRecordInPlace-Vue": vueJob,
};
