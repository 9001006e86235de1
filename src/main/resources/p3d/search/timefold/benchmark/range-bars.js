// Draws the report's box plots as bars from the worst run to the best, which needs no plug-in.
window.Chart = new Proxy(Chart, {
  construct(Plain, [canvas, config]) {
    if (config.type === "boxplot") {
      config.type = "bar";
      config.options.scales.y.beginAtZero = false;
      config.options.scales.y.grace = "5%";
      for (const dataset of config.data.datasets) {
        dataset.data = dataset.data.map((runs) => runs && [runs.min, runs.max]);
        dataset.minBarLength = 3;
        dataset.borderSkipped = false;
      }
    }
    return new Plain(canvas, config);
  },
});
