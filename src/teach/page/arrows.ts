// Draws an arrow from each pointer's dot to the box or variable that it points into.
const SVG = 'http://www.w3.org/2000/svg';
const HEAD = 9;
const BEND = 46;
/** Arrows that share a target, or a margin, are spread by this much. */
const SPREAD = 7;

function shape(className: string, outline: string): SVGElement {
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('class', className);
  path.setAttribute('d', outline);
  return path;
}

export function arrowsIn(area: HTMLElement): SVGElement {
  const canvas = document.createElementNS(SVG, 'svg');
  const origin = area.getBoundingClientRect();
  const targets = new Map([...area.querySelectorAll<HTMLElement>('[data-id]')].map((node) => [node.dataset.id, node]));
  const arrivals = new Map<HTMLElement, number>();
  for (const dot of area.querySelectorAll<HTMLElement>('.dot')) {
    const target = targets.get(dot.dataset.target);
    if (!target) continue;
    const earlier = arrivals.get(target) ?? 0;
    arrivals.set(target, earlier + 1);
    const [from, to] = [dot.getBoundingClientRect(), target.getBoundingClientRect()];
    const [x, y] = [from.x + from.width / 2 - origin.x, from.y + from.height / 2 - origin.y];
    const onward = to.left > from.right;
    const tipX = (onward ? to.left : to.right) - origin.x;
    const tipY = to.top + Math.min(to.height - 4, 14 + earlier * SPREAD) - origin.y;
    const baseX = tipX + (onward ? -HEAD : HEAD);
    const reach = Math.max(x, baseX) + BEND + earlier * SPREAD;
    const controls = onward ? `${(x + baseX) / 2} ${y} ${(x + baseX) / 2} ${tipY}` : `${reach} ${y} ${reach} ${tipY}`;
    const kind = dot.classList.contains('owning') ? 'owning' : 'borrowing';
    canvas.append(
      shape(`shaft ${kind}`, `M ${x} ${y} C ${controls} ${baseX} ${tipY}`),
      shape(`tip ${kind}`, `M ${tipX} ${tipY} L ${baseX} ${tipY - HEAD / 2} v ${HEAD} z`),
    );
  }
  return canvas;
}
