/** Where a dot is, from 0 to 1 across the field. */
export default class Position {
  x = Math.random();
  y = Math.random();

  constructor(readonly element: HTMLElement) {
    this.draw();
  }

  draw(): void {
    this.element.style.translate = `${(this.x * 100).toFixed(2)}cqw ${(this.y * 100).toFixed(2)}cqh`;
  }
}
