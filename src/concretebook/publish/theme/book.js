// A formula or table that scrolls sideways must be reachable by keyboard; one that fits must not cost a tab stop.
{
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  document.fonts.ready.then(() => {
    const boxes = "div.math, pre, .pst-scrollable-table-container, .output.text_html";
    for (const box of document.querySelectorAll(`article :is(${boxes})`)) observer.observe(box);
  });
}
