title: {es: Normas que se citan para cada contaminante, eu: Kutsatzaile bakoitzerako aipatzen diren arauak}
source: {guide: non-ferrous, section: {es: anexo II, eu: II. eranskina}}
also_in: [{guide: pulp-paper, section: {es: anexo II, eu: II. eranskina}}]
heading: {es: Contaminante, eu: Kutsatzailea}
columns:
  order: {type: text, label: {es: Orden de 1976, eu: 1976ko Agindua}}
  une-77238: {type: text, label: UNE 77238}
  une-77218: {type: text, label: UNE 77218}
  rd-1217: {type: text, label: {es: RD 1217/1997, eu: 1217/1997 ED}}
  own: {type: text, label: {es: "Normas propias, más abajo", eu: "Arau propioak, beherago"}}
rows:
  - group: {es: En las dos guías, eu: Bi gidetan}
  - {id: PM10, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, une-77218: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: CO, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: CO2, notes: [co2], cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, une-77218: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}}}
  - {id: NMVOC, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: NOx, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: SOx, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - group: {es: Solo en la de pasta y papel, eu: Orearen eta paperaren gidan bakarrik}
  - {id: CH4, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, une-77218: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}}}
  - group: {es: Solo en la de metalurgia no férrea, eu: Burdinaz besteko metalurgiaren gidan bakarrik}
  - id: metals
    label: {es: Metales y sus compuestos, eu: Metalak eta haien konposatuak}
    cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, une-77218: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}
  - {id: PCDD-F, cells: {order: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: PAH-EPER, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: HCl, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: HF, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}, own: {es: Sí, eu: Bai}}}
  - {id: NH3, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}}}
  - {id: PFC, notes: [pfc], cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, une-77218: {es: Sí, eu: Bai}}}
  - {id: SF6, cells: {order: {es: Sí, eu: Bai}, une-77238: {es: Sí, eu: Bai}, rd-1217: {es: Sí, eu: Bai}}}
notes:
  co2:
    es: El CO₂ no se controlaba entonces, porque ninguna ley lo pedía. Las guías no conocían norma para analizarlo, y la de EPER no proponía ninguna.
    eu: CO₂-a ez zen orduan kontrolatzen, legeek ez zutelako eskatzen. Gidek ez zuten hura analizatzeko araurik ezagutzen, eta EPERenak ez zuen bat ere proposatzen.
  pfc: {es: La guía no encontró ningún método para medirlos., eu: Gidak ez zuen haiek neurtzeko metodorik aurkitu.}
  blank: {es: Una celda vacía indica que no se cita., eu: Gelaxka hutsak esan nahi du ez dela aipatzen.}
