title: {es: Normas que se citan para cada contaminante, eu: Poluitzaile bakoitzerako aipatzen diren arauak}
source: {guide: non-ferrous, section: {es: anexo II, eu: II. eranskina}}
also_in: [{guide: pulp-paper, section: {es: anexo II, eu: II. eranskina}}]
heading: {es: Contaminante, eu: Poluitzailea}
columns:
  general: {type: text, label: {es: Normas comunes, eu: Arau komunak}}
  own: {type: text, label: {es: Normas propias, eu: Arau propioak}}
rows:
  - group: {es: En las dos guías, eu: Bi gidetan}
  - id: PM10
    cells:
      general: {es: Orden de 1976; UNE 77238; UNE 77218; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; UNE 77218; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - id: CO
    cells:
      general: {es: Orden de 1976; UNE 77238; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - id: CO2
    notes: [co2]
    cells:
      general: {es: Orden de 1976; UNE 77238; UNE 77218; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; UNE 77218; 1217/1997 ED}
      own: {es: No se citan, eu: Ez da araurik aipatzen}
  - id: NMVOC
    cells:
      general: {es: Orden de 1976; UNE 77238; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - id: NOx
    cells:
      general: {es: Orden de 1976; UNE 77238, eu: 1976ko Agindua; UNE 77238}
      own: {es: Más abajo, eu: Beherago}
  - id: SOx
    cells:
      general: {es: Orden de 1976; UNE 77238; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - group: {es: Solo en la de pasta y papel, eu: Orearen eta paperaren gidan bakarrik}
  - id: CH4
    cells:
      general: {es: Orden de 1976; UNE 77238; UNE 77218; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; UNE 77218; 1217/1997 ED}
      own: {es: No se citan, eu: Ez da araurik aipatzen}
  - group: {es: Solo en la de metalurgia no férrea, eu: Ez-burdinazko metalurgiaren gidan bakarrik}
  - id: metals
    label: {es: Metales y sus compuestos, eu: Metalak eta haien konposatuak}
    cells:
      general: {es: Orden de 1976; UNE 77238; UNE 77218; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; UNE 77218; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - id: PCDD-F
    cells:
      general: {es: Orden de 1976; RD 1217/1997, eu: 1976ko Agindua; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - id: PAH-EPER
    cells:
      general: {es: Orden de 1976; UNE 77238, eu: 1976ko Agindua; UNE 77238}
      own: {es: Más abajo, eu: Beherago}
  - id: HCl
    cells:
      general: {es: Orden de 1976; UNE 77238; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - id: HF
    cells:
      general: {es: Orden de 1976; UNE 77238; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; 1217/1997 ED}
      own: {es: Más abajo, eu: Beherago}
  - id: NH3
    cells:
      general: {es: Orden de 1976; UNE 77238, eu: 1976ko Agindua; UNE 77238}
      own: {es: No se citan, eu: Ez da araurik aipatzen}
  - id: PFC
    notes: [pfc]
    cells:
      general: {es: Orden de 1976; UNE 77238; UNE 77218, eu: 1976ko Agindua; UNE 77238; UNE 77218}
      own: {es: No se citan, eu: Ez da araurik aipatzen}
  - id: SF6
    cells:
      general: {es: Orden de 1976; UNE 77238; RD 1217/1997, eu: 1976ko Agindua; UNE 77238; 1217/1997 ED}
      own: {es: No se citan, eu: Ez da araurik aipatzen}
notes:
  co2:
    es: El CO₂ no se controlaba entonces, porque ninguna ley lo pedía. Las guías no conocían norma para analizarlo, y la de EPER no proponía ninguna.
    eu: Garai hartan CO₂-a ez zen kontrolatzen, legeek ez zutelako eskatzen. Gidek ez zuten hura analizatzeko araurik ezagutzen, eta EPERen gidak ez zuen bat ere proposatzen.
  pfc: {es: La guía no encontró ningún método para medirlos., eu: Gidak ez zuen haiek neurtzeko metodorik aurkitu.}
