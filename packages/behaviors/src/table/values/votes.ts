/** Counts the votes of a column's values, by topic and by choice. */
export class Votes {
  readonly #topics = new Map<string, { count: number; choices: Map<string, number> }>();

  /** A weight of -1 takes a vote back. */
  cast(topic: string, choice: string | undefined, weight: number): void {
    let tally = this.#topics.get(topic);
    if (!tally) this.#topics.set(topic, (tally = { count: 0, choices: new Map() }));
    tally.count += weight;
    if (choice === undefined) return;
    const count = (tally.choices.get(choice) ?? 0) + weight;
    if (count) tally.choices.set(choice, count);
    else tally.choices.delete(choice);
  }

  count(topic: string): number {
    return this.#topics.get(topic)?.count ?? 0;
  }

  /** How many different choices have votes. */
  variety(topic: string): number {
    return this.#topics.get(topic)?.choices.size ?? 0;
  }

  /** One of the choices. Which one depends on the order of the votes, unless there is only one. */
  example(topic: string): string | undefined {
    return this.#topics.get(topic)?.choices.keys().next().value;
  }

  /** The topic with the most votes, and of equals the first. */
  winner<Topic extends string>(topics: readonly Topic[]): Topic {
    return topics.reduce((best, topic) => (this.count(topic) > this.count(best) ? topic : best));
  }
}
