title: {es: Normas para compuestos orgánicos, eu: Konposatu organikoetarako arauak}
source: {guide: non-ferrous, section: {es: anexo II, eu: II. eranskina}}
also_in: [{guide: pulp-paper, section: {es: anexo II, eu: II. eranskina}}]
heading: {es: Norma, eu: Araua}
columns:
  method: {type: text, label: {es: Qué cubre, eu: Zer hartzen duen}}
  step: {type: text, label: {es: Fase, eu: Fasea}}
  remark: {type: text, label: {es: Observaciones, eu: Oharrak}}
rows:
  - group: {es: COVNM, eu: NMVOC}
  - id: en-fid-sampling
    label: "EN 12619, EN 13526, EN 13649"
    keys: {measures: "NMVOC"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method:
        es: Sonda caliente con filtro de fibra de vidrio, sin isocinetismo, y lectura en el foco con detector de ionización de llama (FID)
        eu: Zunda beroa, beira-zuntzezko iragazkiarekin eta isozinetismorik gabe; irakurketa fokuan, sugar bidezko ionizazio-detektagailuarekin (FID)
  - id: en-12619
    label: "prEN 13526, EN 12619:1999"
    keys: {measures: "NMVOC"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: "Carbono orgánico gaseoso total en concentraciones altas, en continuo con FID", eu: "Guztizko karbono organiko gaseosoa kontzentrazio handietan, etengabe FID bidez"}
      remark: {es: Propuesta por EPER, eu: EPERek proposatua}
  - id: pren-13649
    label: "prEN 13649, PNE-prEN 13649"
    keys: {measures: "NMVOC"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: Concentración de cada compuesto orgánico gaseoso, eu: Konposatu organiko gaseoso bakoitzaren kontzentrazioa}
      remark: {es: Estaba en elaboración. Propuesta por EPER, eu: Artean prestatzen ari ziren. EPERek proposatua}
  - id: astm-d3686
    label: "ASTM D 3686-95, ASTM D 3687-95"
    keys: {measures: "NMVOC"}
    cells:
      step: {es: Muestreo y análisis, eu: Laginketa eta analisia}
      method: {es: Toma de muestra y cromatografía de gases con espectrometría de masas, eu: Lagina hartzea eta gas-kromatografia masa-espektrometriarekin}
      remark: {es: Según el compuesto, eu: Konposatuaren arabera}
  - id: vdi-3481
    label: VDI 3481
    keys: {measures: "NMVOC"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Compuestos orgánicos en tostaderos de café, eu: Konposatu organikoak kafea txigortzeko instalazioetan}
      remark: {es: Decreto 22/98, eu: 22/98 Dekretua}
  - id: epa-18
    label: EPA 18
    keys: {measures: "NMVOC"}
    cells:
      step: {es: Muestreo y análisis, eu: Laginketa eta analisia}
      method: {es: Compuestos orgánicos por cromatografía de gases, eu: Konposatu organikoak gas-kromatografiaz}

  - group: {es: "Dioxinas y furanos, como TEQ", eu: "Dioxinak eta furanoak, TEQ gisa"}
  - id: en-1948-1
    label: "UNE-EN 1948-1:1997"
    keys: {measures: "PCDD-F"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Muestreo isocinético, eu: Laginketa isozinetikoa}
      remark: {es: "Equivale a EN 1948-1:1996", eu: "Baliokidea: EN 1948-1:1996"}
  - id: en-1948-2
    label: "UNE-EN 1948-2:1997"
    keys: {measures: "PCDD-F"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: Extracción y purificación, eu: Erauzketa eta purifikazioa}
      remark: {es: "Equivale a EN 1948-2:1996", eu: "Baliokidea: EN 1948-2:1996"}
  - id: en-1948-3
    label: "UNE-EN 1948-3:1997"
    keys: {measures: "PCDD-F"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: Identificación y cuantificación, eu: Identifikazioa eta kuantifikazioa}
      remark: {es: "Equivale a EN 1948-3:1996", eu: "Baliokidea: EN 1948-3:1996"}

  - group: {es: Hidrocarburos aromáticos policíclicos, eu: Hidrokarburo aromatiko poliziklikoak}
  - id: epa-0010
    label: EPA 0010
    keys: {measures: "PAH PAH-EPER"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Muestreo isocinético, eu: Laginketa isozinetikoa}
      remark: {es: Modifica el método EPA 5, eu: EPA 5 metodoaren aldaera da}
