name: {es: Línea de pasta mecánica, eu: Ore mekanikoaren lerroa}
about:
  es: Desfibra madera con muelas o con refinadores, sin cocerla.
  eu: Zura errotarriekin edo fingailuekin zuntz bihurtzen du, egosi gabe.
page: pulp-paper/process.md#types
route: either
parts:
  # Section 3: the wood's own compounds may be emitted. Only Kraft pulp has factors.
  fibre_line:
    subject: pulping
cautions:
  - text:
      es: La madera puede soltar COVNM al desfibrarse, y la guía no da factor. Mídelos, o explica por qué son despreciables.
      eu: Zurak NMVOC aska ditzake zuntz bihurtzean, eta gidak ez du faktorerik ematen. Neurtu emisio hori, edo azaldu zergatik den arbuiagarria.
example: {}
