name: {es: Vertedero propio, eu: Hondakindegi propioa}
about:
  es: Recibe o recibió los lodos y otros residuos de la fábrica. Cuenta también si ya está cerrado.
  eu: Fabrikako lohiak eta beste hondakin batzuk hartzen ditu, edo hartzen zituen. Itxita egon arren, kontuan hartu behar da.
page: pulp-paper/landfill.md#calculator
route: diffuse
asks:
  tipped:
    label: {es: Residuo vertido en un año medio, eu: Batez besteko urte batean botatako hondakina}
    hint: {es: "Tal como se pesa, con su agua. Es la media de los años en que recibió residuos.", eu: "Pisatzen den bezala, ur eta guzti. Idatzi hondakinak hartu zituen urteetako batez bestekoa."}
    unit: t
    kind: yearly
    usual: production
  solids:
    label: {es: Materia seca de ese residuo, eu: Hondakin horren materia lehorra}
    hint: {es: "Con un 60 % de humedad, escribe 40.", eu: "Hezetasuna % 60 bada, idatzi 40."}
    unit: "%"
    positive: true
    kind: fixed
    usual: share
parts:
  methane:
    label: {es: Metano del vertedero, eu: Hondakindegiko metanoa}
    calculator: landfill
    stands_for: landfill
    set:
      waste: {times: [$tipped, $solids]}
    ask:
      years_since_opening: {kind: yearly}
      years_since_closure: {kind: yearly}
      recovered: {kind: total}
      destroyed_fraction: {kind: yearly}
      oxidised_fraction: {folded: true}
      k: {folded: true}
      l0:
        hint: {es: Por tonelada de residuo seco., eu: Hondakin lehorraren tona bakoitzeko.}
        folded: true
example:
  tipped: 35000
  solids: 50
  methane: {years_since_opening: 20}
