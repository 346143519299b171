title: Structural Concrete, Live
project: Structural Concrete, Live
author: the concretebook authors

exclude_patterns: [".*", node_modules, src, tests, dist]

execute:
  execute_notebooks: "off"  # the extension runs them, in parallel and with a cache that knows the package
  stderr_output: remove-warn

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

latex:
  use_jupyterbook_latex: false

sphinx:
  extra_extensions: [concretebook.publish.extension]
  config:
    language: en
    include_patterns: [book/**, notebooks/**]
    myst_heading_anchors: 3
    nb_code_prompt_show: Show the SymPy code
    nb_code_prompt_hide: Hide the SymPy code
    nb_render_markdown_format: myst
    html_copy_source: false
    html_use_index: false
    html_show_search_summary: false  # summaries are fetched, which fails on file://
    html_context:
      default_mode: auto
    html_theme_options:
      navbar_persistent: []  # a second search button breaks the phone menu
      home_page_in_toc: true
      search_bar_text: Search the book
      toc_title: On this page
      use_download_button: false
      use_fullscreen_button: false
      pygments_light_style: a11y-high-contrast-light
      pygments_dark_style: a11y-high-contrast-dark
      footer_content_items: [extra-footer.html]
      extra_footer: >-
        <p>By the concretebook authors, under the MIT licence.
        For learning and checking: this book replaces no design code.</p>
