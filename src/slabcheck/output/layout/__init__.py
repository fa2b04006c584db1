"""Tables and paragraphs, and how a terminal or Markdown draws them."""
