const SVG = 'http://www.w3.org/2000/svg';

/** Draws an arrow from each element with a `data-to` to the one with that `data-id`. */
export function drawArrows(sheet: HTMLElement): void {
  const canvas = document.createElementNS(SVG, 'svg');
  canvas.setAttribute('class', 'arrows');
  canvas.ariaHidden = 'true';
  const origin = sheet.getBoundingClientRect();
  const targets = new Map(
    [...sheet.querySelectorAll<HTMLElement>('[data-id]')].map((found) => [found.dataset.id, found]),
  );
  for (const link of sheet.querySelectorAll<HTMLElement>('[data-to]')) {
    const target = targets.get(link.dataset.to);
    if (!target) continue;
    const from = link.getBoundingClientRect();
    const first = (target.querySelector('.value, .class') ?? target).getBoundingClientRect();
    const [x1, y1] = [from.right - origin.left, from.top + from.height / 2 - origin.top];
    const [x2, y2] = [target.getBoundingClientRect().left - origin.left - 3, first.top + first.height / 2 - origin.top];
    const bend = Math.max(24, (x2 - x1) * 0.6);
    const path = document.createElementNS(SVG, 'path');
    path.setAttribute('d', `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2} ${y2}m-6 -4l6 4l-6 4`);
    if (link.closest('.running')) path.setAttribute('class', 'from-running');
    canvas.append(path);
  }
  sheet.querySelector('.arrows')?.remove();
  sheet.append(canvas);
}
