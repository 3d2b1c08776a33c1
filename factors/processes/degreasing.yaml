name: {es: Desengrase con disolvente, eu: Disolbatzailez koipegabetzea}
about:
  es: Limpia piezas con disolvente, a mano o en una máquina. No lo añadas si ese disolvente ya cuenta en el pintado.
  eu: Piezak disolbatzailez garbitzen ditu, eskuz edo makinaz. Disolbatzaile hori pintatze-lanetan zenbatuta badago, ez gehitu prozesu hau.
page: current-factors/degreasing.md
route: either
asks:
  substance:
    label: {es: "¿Qué disolvente es?", eu: "Zer disolbatzaile da?"}
    options:
      perchloroethylene: {es: Percloroetileno (tetracloroetileno), eu: Perkloroetilenoa (tetrakloroetilenoa)}
      trichloroethylene: {es: Tricloroetileno, eu: Trikloroetilenoa}
      dichloromethane: {es: Diclorometano (cloruro de metileno), eu: Diklorometanoa (metileno kloruroa)}
      other: {es: "Otro, como un hidrocarburo o un alcohol", eu: "Beste bat, hala nola hidrokarburo edo alkohol bat"}
  solvent:
    label: {es: Disolvente gastado en el año, eu: Urtean gastatutako disolbatzailea}
    unit: kg
    positive: true
  known:
    label: {es: "¿Sabes cuánto se fue en los residuos?", eu: "Badakizu zenbat joan zen hondakinetan?"}
    hint:
      es: Con ese dato se hace un balance. Sin él, solo hay una estimación que no es de las guías.
      eu: Datu horrekin, balantze bat egiten da. Bestela, zenbatetsi baino ezin da egin, gidetatik kanpoko faktore batekin.
    options:
      waste: {es: Sí, eu: Bai}
      unknown: {es: "No", eu: Ez}
  machine:
    label: {es: "¿Cómo se limpia?", eu: "Nola garbitzen da?"}
    when: {known: unknown}
    options:
      open: {es: "A mano o en una cuba abierta, sin medidas", eu: "Eskuz edo kubeta ireki batean, neurri zuzentzailerik gabe"}
      semi-open: {es: "En una máquina semiabierta, con buenas prácticas", eu: "Makina erdi irekian, jardunbide egokiekin"}
      open-carbon: {es: "En una máquina abierta, con carbón activo", eu: "Makina irekian, ikatz aktiboarekin"}
      semi-open-carbon: {es: "En una máquina semiabierta, con buenas prácticas y carbón activo", eu: "Makina erdi irekian, jardunbide egokiekin eta ikatz aktiboarekin"}
      cold: {es: En una máquina de limpieza en frío, eu: Hotzean garbitzeko makinan}
      sealed: {es: "En una cámara estanca, con disolvente clorado", eu: "Ganbera estankoan, disolbatzaile kloratuarekin"}
      closed: {es: "En una máquina cerrada, con disolvente A3 o fluorado", eu: "Makina itxian, A3 disolbatzailearekin edo fluordunarekin"}
      closed-carbon: {es: "En una máquina cerrada, con disolvente A3 o fluorado y carbón activo", eu: "Makina itxian, A3 disolbatzailearekin edo fluordunarekin eta ikatz aktiboarekin"}
      unknown: {es: No lo sé, eu: Ez dakit}
parts:
  plan:
    label: {es: Balance del disolvente, eu: Disolbatzailearen balantzea}
    when: {known: waste}
    calculator: solvent-plan
    set:
      i1: $solvent
      substance: {by: $substance, values: {perchloroethylene: PER, trichloroethylene: TRI, dichloromethane: DCM, other: null}}
    ask:
      o1:
        label: {es: Disolvente que salió por chimenea, eu: Tximiniatik atera zen disolbatzailea}
        hint: {es: "Masa de disolvente, no de carbono. Si no hay chimenea, escribe 0.", eu: "Disolbatzailearen masa, ez karbonoarena. Tximiniarik ez badago, idatzi 0."}
        kind: total
      o6:
        label: {es: Disolvente entregado como residuo, eu: Hondakin gisa entregatutako disolbatzailea}
        hint: {es: "Solo el disolvente que llevan los residuos, no todo su peso.", eu: "Hondakinek daramaten disolbatzailea bakarrik, ez haien pisu osoa."}
        kind: total
        optional: false
      o5: {label: {es: Disolvente destruido o retenido al depurar el aire, eu: Airea araztean suntsitu edo atxikitako disolbatzailea}, kind: total, folded: true}
      o8: {label: {es: Disolvente recuperado y guardado, eu: Berreskuratu eta gordetako disolbatzailea}, kind: total, folded: true}
  evaporation:
    table: reference/degreasing
    when: {known: unknown}
    amount: $solvent
    emits:
      - {when: {substance: perchloroethylene}, pollutants: [PER]}
      - {when: {substance: trichloroethylene}, pollutants: [TRI]}
      - {when: {substance: dichloromethane}, pollutants: [DCM]}
    rows:
      - {row: average, label: &cleaning {es: Limpieza, eu: Garbiketa}, when: {machine: unknown}}
      - row: uncontrolled
        label: *cleaning
        when: {machine: [open, semi-open, open-carbon, semi-open-carbon, cold, sealed, closed, closed-carbon]}
        efficiency:
          by: $machine
          values:
            open: null
            semi-open: reference/degreasing-measures/semi-open/efficiency
            open-carbon: reference/degreasing-measures/open-carbon/efficiency
            semi-open-carbon: reference/degreasing-measures/semi-open-carbon/efficiency
            cold: reference/degreasing-measures/cold/efficiency
            sealed: reference/degreasing-measures/sealed/efficiency
            closed: reference/degreasing-measures/closed/efficiency
            closed-carbon: reference/degreasing-measures/closed-carbon/efficiency
            unknown: null
example: {substance: other, solvent: 8000, known: waste, plan: {o1: 0, o6: 3000}}
