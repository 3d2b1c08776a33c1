name: {es: Fabricación de productos pirotécnicos, eu: Produktu piroteknikoak fabrikatzea}
about:
  es: Hace fuegos artificiales, bengalas u otros artificios. Incluye lo que se quema en pruebas o para destruirlo.
  eu: Su artifizialak, bengalak edo antzekoak egiten ditu. Probetan edo suntsitzeko erretzen dena ere hemen sartzen da.
page: non-ippc/pyrotechnics.md#factors
route: either
asks:
  made:
    label: {es: Producto fabricado en el año, eu: Urtean egindako produktua}
    unit: t
  burning:
    label: {es: "¿Se quema producto en la fábrica, en pruebas o para destruirlo?", eu: "Produkturik erretzen da fabrikan, probetan edo suntsitzeko?"}
    options:
      none: {es: "No", eu: Ez}
      open: {es: "Sí, al aire libre", eu: "Bai, aire zabalean"}
      enclosed: {es: "Sí, en un horno o un recinto con chimenea", eu: "Bai, tximinia duen labe edo gune itxi batean"}
  burned:
    label: {es: Producto quemado en el año, eu: Urtean erretako produktua}
    when: {burning: [open, enclosed]}
    unit: t
  burning_point:
    label: {es: Chimenea del horno o del recinto, eu: Labearen edo gunearen tximinia}
    when: {burning: enclosed}
    point: true
parts:
  making:
    table: non-ippc/pyrotechnics
    emits: [{pollutants: [Hg, Ni, Zn]}]  # Table 7's other metals.
    rows: [{row: product, label: {es: Fabricación, eu: Fabrikazioa}, amount: $made}]
  # The guide's metals are already those of burning all that is made, so only the gases and the dust are taken here.
  open_burning:
    table: reference/fireworks
    when: {burning: open}
    route: diffuse
    emits: &smoke [{pollutants: [CH4, CO2, NMVOC, HCl, benzene, PCDD-F, PAH, PCB]}]  # Section 4.1.
    rows: &burned
      - {row: burned, amount: $burned, only: [CO, NOx, SOx, TSP, PM10, PM2.5]}
  enclosed_burning:
    table: reference/fireworks
    when: {burning: enclosed}
    route: ducted
    point: $burning_point
    emits: *smoke
    rows: *burned
example: {made: 120, burning: open, burned: 4}
