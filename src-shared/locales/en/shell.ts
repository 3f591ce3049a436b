export const shellMessages = {
  'window-saved': 'Saved {{path}}',
};

export const shell = {
  chart: {
    menu: 'Export or zoom: {{title}}',
    zoomIn: 'Zoom in',
    resetZoom: 'Reset zoom',
    zoomHint: 'Ctrl + wheel zooms; dragging pans.',
  },
  export: { svg: 'Export as SVG…', png: 'Export as PNG…', csv: 'Export as CSV…' },
};
