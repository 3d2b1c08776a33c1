title: {es: "Normas para CO, NOx y SOx", eu: "CO, NOx eta SOx neurtzeko arauak"}
source: {guide: pulp-paper, section: {es: anexo II, eu: II. eranskina}}
also_in: [{guide: non-ferrous, section: {es: anexo II, eu: II. eranskina}}]
heading: {es: Norma, eu: Araua}
columns:
  method: {type: text, label: {es: Qué cubre, eu: Zer hartzen duen}}
  step: {type: text, label: {es: Fase, eu: Fasea}}
  remark: {type: text, label: {es: Observaciones, eu: Oharrak}}
rows:
  - group: CO
  - id: co-din-33962
    label: DIN 33962
    keys: {measures: "CO"}
    cells:
      step: {es: Medición, eu: Neurketa}
      method: {es: "Células electroquímicas en el propio foco, con muestreo no isocinético", eu: "Zelula elektrokimikoak fokuan bertan, laginketa ez-isozinetikoarekin"}
      remark: {es: Para medidas puntuales, eu: Neurketa puntualetarako}

  - group: {es: "NOx, como NO₂", eu: "NOx, NO₂ gisa"}
  - id: nox-une-77224
    label: UNE 77224
    keys: {measures: "NOx"}
    cells:
      step: {es: Muestreo y análisis, eu: Laginketa eta analisia}
      method: {es: "Monitores en continuo y sus prestaciones, con medidas de una hora en mg/Nm³", eu: "Monitore jarraituak eta haien prestazioak, ordubeteko neurketekin (mg/Nm³)"}
      remark: {es: "Equivale a ISO 10849:1996. Propuesta por EPER", eu: "Baliokidea: ISO 10849:1996. EPERek proposatua"}
  - id: nox-epa-7
    label: EPA 7 (1986, 1990)
    keys: {measures: "NOx"}
    cells:
      step: {es: Muestreo y análisis, eu: Laginketa eta analisia}
      method: {es: Toma de muestra y espectrofotometría UV-visible, eu: Lagina hartzea eta espektrofotometria ultramore-ikusgaia}
  - id: nox-din-33962
    label: DIN 33962
    keys: {measures: "NOx"}
    cells:
      step: {es: Muestreo y análisis, eu: Laginketa eta analisia}
      method: {es: "Células electroquímicas en el propio foco, con muestreo no isocinético", eu: "Zelula elektrokimikoak fokuan bertan, laginketa ez-isozinetikoarekin"}
      remark: {es: Propuesta por EPER para el muestreo, eu: EPERek laginketarako proposatua}
  - id: nox-cen-tc-264
    label: CEN/TC 264 WG 9
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Garantía de calidad de los monitores en continuo, eu: Monitore jarraituen kalitate-bermea}
      remark: {es: Propuesta por EPER, eu: EPERek proposatua}
  - id: nox-iso-11564
    label: ISO 11564 (04/1998)
    notes: [photometry]
    keys: {measures: "NOx"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: Fotometría con naftiletilendiamina, eu: Fotometria naftiletilendiaminarekin}
      remark: {es: Propuesta por EPER, eu: EPERek proposatua}

  - group: {es: "SOx o SO₂, según el método", eu: "SOx edo SO₂, metodoaren arabera"}
  - id: sox-une-77222
    label: "UNE 77222:1996"
    keys: {measures: "SOx"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Prestaciones de los monitores en continuo de SO₂, eu: SO₂-aren monitore jarraituen prestazioak}
      remark: {es: "Equivale a ISO 7935:1992", eu: "Baliokidea: ISO 7935:1992"}
  - id: sox-cen-tc-264
    label: CEN/TC 264 WG 9
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Garantía de calidad de los monitores en continuo, eu: Monitore jarraituen kalitate-bermea}
      remark: {es: Propuesta por EPER, eu: EPERek proposatua}
  - id: sox-epa-6
    label: EPA 6 (40 CFR)
    keys: {measures: "SOx"}
    cells:
      step: {es: Muestreo y análisis, eu: Laginketa eta analisia}
      method: {es: Toma de muestra y valoración volumétrica del SO₂, eu: Lagina hartzea eta SO₂-aren balorazio bolumetrikoa}
  - id: sox-epa-8
    label: "EPA 6 (1995), EPA 8 (1995)"
    keys: {measures: "SOx"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: Valoración volumétrica del SO₂, eu: SO₂-aren balorazio bolumetrikoa}
  - id: sox-din-33962
    label: DIN 33962
    notes: [din]
    keys: {measures: "SOx"}
    cells:
      step: {es: Muestreo y análisis, eu: Laginketa eta analisia}
      method: {es: Muestreo no isocinético y espectrofotometría UV-visible, eu: Laginketa ez-isozinetikoa eta espektrofotometria ultramore-ikusgaia}
  - id: sox-une-77216
    label: {es: "UNE 77216, 1.ª modificación (2000)", eu: "UNE 77216, 1. aldaketa (2000)"}
    keys: {measures: "SOx"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: "SO₂ con peróxido de hidrógeno, perclorato de bario y torina", eu: "SO₂, hidrogeno peroxidoarekin, bario perkloratoarekin eta torinarekin"}
      remark: {es: "Equivale a ISO 7934:1989/AM 1:1998", eu: "Baliokidea: ISO 7934:1989/AM 1:1998"}
  - id: sox-iso-11632
    label: "ISO 11632 (03/1998), UNE 77226:1999"
    keys: {measures: "SOx"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: Cromatografía iónica, eu: Kromatografia ionikoa}
corrections:
  photometry:
    status: doubtful
    printed: {es: fonometría, eu: fonometria}
    text:
      es: La fonometría mide el sonido. Para ISO 11564, todo indica que es una errata por fotometría.
      eu: "Fonometriak soinua neurtzen du. ISO 11564 arauaren kasuan akatsa dirudi: fotometria behar luke."
  din:
    status: doubtful
    printed: {es: Espectrofotometría de UV-VIS, eu: Espektrofotometria ultramore ikusgaia}
    text:
      es: Las guías asocian DIN 33962 a la espectrofotometría para el SO₂, pero a las células electroquímicas para el CO y los NOx.
      eu: Gidek DIN 33962 araua espektrofotometriarekin lotzen dute SO₂-aren kasuan; CO eta NOx gasen kasuan, berriz, zelula elektrokimikoekin.
