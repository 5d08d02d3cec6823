// What a generated function may name at the point being written, so that it passes the borrow checker.

export class Scope {
  /** Copyable places, as `{ place, type }`. */
  values = [];
  /** Variables that need dropping, as `{ name, type, parts }`, where each part is a place of type `Noisy`. */
  owners = [];
  /** The owners and parts that surely hold a value. An owner is here even if some of its parts are not. */
  held = new Set();
  /** The owners that an enclosing loop needs again in its next pass. */
  kept = new Set();
  labels = [];
  private names = 0;

  newName(prefix) {
    return `${prefix}${this.names++}`;
  }

  hold({ name, parts }) {
    for (const place of [name, ...parts]) this.held.add(place);
  }

  release({ name, parts }) {
    for (const place of [name, ...parts]) this.held.delete(place);
  }

  isWhole({ name, parts }) {
    return [name, ...parts].every((place) => this.held.has(place));
  }

  /** Whatever `write` declares ends with it. */
  nested(write) {
    const [values, owners] = [this.values.length, this.owners.length];
    const text = write();
    this.values.length = values;
    this.owners.length = owners;
    return text;
  }

  /** Exactly one of them runs. */
  alternatives(...writers) {
    const before = this.held;
    const outcomes = writers.map((write) => {
      this.held = new Set(before);
      return { text: this.nested(write), held: this.held };
    });
    this.held = new Set([...this.held].filter((place) => outcomes.every(({ held }) => held.has(place))));
    return outcomes.map(({ text }) => text);
  }

  /** A body that may run many times, or be left early. Only the `spent` owners may be moved in it, once assigned. */
  labelled(label, spent, write) {
    const { kept } = this;
    for (const owner of spent) this.release(owner);
    const before = new Set(this.held);
    this.kept = new Set(this.owners.filter((owner) => !spent.includes(owner)));
    this.labels.push(label);
    const text = this.nested(write);
    this.labels.pop();
    this.kept = kept;
    this.held = before;
    return text;
  }
}
