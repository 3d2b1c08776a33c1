title: {es: Normas de muestreo comunes, eu: Laginketa-arau komunak}
source: {guide: pulp-paper, section: {es: anexo II, eu: II. eranskina}}
also_in: [{guide: non-ferrous, section: {es: anexo II, eu: II. eranskina}}]
heading: {es: Norma, eu: Araua}
columns:
  method: {type: text, label: {es: Qué cubre, eu: Zer hartzen duen}}
  remark: {type: text, label: {es: Observaciones, eu: Oharrak}}
rows:
  - id: order-1976
    label: {es: Orden de 18/10/1976, eu: 1976/10/18ko Agindua}
    cells:
      method: {es: "Dónde van y cuánto miden las conexiones, las plataformas y los accesos", eu: "Konexioen, plataformen eta sarbideen kokapena eta neurriak"}
  - id: une-77238
    label: "UNE 77238:1999"
    cells:
      method: {es: Cómo preparar por permeación los gases de calibración, eu: Kalibrazio-gasak mintz iragazkor baten bidez nola prestatu}
      remark: {es: "Equivale a ISO 6349:1979", eu: "Baliokidea: ISO 6349:1979"}
  - id: une-77218
    label: "UNE 77218:1995"
    cells:
      method: {es: Toma de muestra para analizadores automáticos de gases, eu: Gas-analizagailu automatikoetarako laginketa}
      remark: {es: "Equivale a ISO 10396:1993", eu: "Baliokidea: ISO 10396:1993"}
  - id: rd-1217-1997
    label: {es: Real Decreto 1217/1997, eu: 1217/1997 Errege Dekretua}
    cells:
      method: {es: Cada cuánto y en qué condiciones se mide, eu: Zenbatean behin eta zer baldintzatan neurtzen den}
      remark: {es: Para incineradoras de residuos peligrosos, eu: Hondakin arriskutsuen errauste-plantetarako}
