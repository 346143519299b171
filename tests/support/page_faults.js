// Evaluated in a built page: lists what a reader should never see.
async () => {
  await document.fonts.ready;
  const article = document.querySelector("article, .bd-search-container");
  const faults = [...article.querySelectorAll(".katex-error")].map((error) => `KaTeX error: ${error.title}`);

  const texts = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    const isSource = parentElement.closest("script, style, noscript, code, pre, textarea, .katex");
    if (!isSource && /\\[a-zA-Z]{2,}|\\[(\[]|\$\S.*\$|\$\$|[_^]\{|^:::/.test(data)) {
      faults.push(`raw LaTeX or MyST: ${data.trim().slice(0, 100)}`);
    }
  }

  for (const { textContent } of article.querySelectorAll(".output.text_plain")) {
    if (/^\s*\[?</.test(textContent)) faults.push(`an object shown as plain text: ${textContent.trim().slice(0, 100)}`);
  }

  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) {
    const wide = [...article.querySelectorAll("*")].find(
      (element) =>
        element.getBoundingClientRect().right > clientWidth &&
        !element.parentElement.closest("div.math, pre, .pst-scrollable-table-container, svg, .katex-mathml"),
    );
    faults.push(`the page is ${scrollWidth} px wide on a ${clientWidth} px screen: ${wide?.outerHTML.slice(0, 150)}`);
  }
  return faults;
}
