title: {es: Normas para partículas y metales, eu: Partikuletarako eta metaletarako arauak}
source: {guide: non-ferrous, section: {es: anexo II, eu: II. eranskina}}
also_in: [{guide: pulp-paper, section: {es: anexo II, eu: II. eranskina}}]
heading: {es: Norma, eu: Araua}
columns:
  method: {type: text, label: {es: Qué cubre, eu: Zer hartzen duen}}
  step: {type: text, label: {es: Fase, eu: Fasea}}
  remark: {type: text, label: {es: Observaciones, eu: Oharrak}}
rows:
  - group: PM10
  - id: une-77223
    label: "UNE 77223:1997"
    keys: {measures: "TSP PM10"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: "Concentración y caudal másico de partículas en un conducto, por gravimetría manual", eu: "Hodi bateko partikulen kontzentrazioa eta masa-emaria, eskuzko grabimetriaz"}
  - id: une-77219
    label: "UNE 77219:1998"
    keys: {measures: "TSP PM10"}
    cells:
      step: {es: Medición, eu: Neurketa}
      method: {es: "Monitores en continuo de partículas: prestaciones, ensayos y especificaciones", eu: "Partikulen monitore jarraituak: prestazioak, saiakuntzak eta zehaztapenak"}
      remark: {es: "Equivale a ISO 10155:1995. Propuesta por EPER", eu: "Baliokidea: ISO 10155:1995. EPERek proposatua"}
  - id: epa-5
    label: "EPA 5 (40 CFR), EPA 17 (1995)"
    keys: {measures: "TSP PM10"}
    cells:
      step: {es: Medición, eu: Neurketa}
      method: {es: Gravimetría, eu: Grabimetria}
      remark: {es: Para focos fijos de instalaciones industriales, eu: Industria-instalazioetako foku finkoetarako}
  - group: {es: "As, Cd, Cr, Cu, Hg, Ni, Pb y Zn, con sus compuestos", eu: "As, Cd, Cr, Cu, Hg, Ni, Pb eta Zn, haien konposatuekin"}
  - id: epa-29
    label: EPA 29
    keys: {measures: "As Cd Cr Cu Hg Ni Pb Zn"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: Espectrofotometría de absorción atómica, eu: Xurgapen atomikoko espektrofotometria}
