title: {es: Factores de emisión de la pasta Kraft, eu: Kraft orearen emisio-faktoreak}
source: {section: "4.1", table: "2"}
heading: {es: Etapa, eu: Etapa}
unit: kg/ADt
covers: {subject: pulping, route: either}
activities:
  pulp: {unit: ADt, label: {es: "Pasta producida, seca al aire", eu: "Ekoitzitako orea, airean lehortua"}}
  fuel: {unit: GJ, label: {es: Combustible o licor negro quemado, eu: Erretako erregaia edo likore beltza}}
columns:
  CH4: {unit: g/GJ}
  CO: {}
  CO2: {notes: [dashes]}
  NMVOC: {method: E, notes: [estimated]}
  NOx: {}
  SOx: {}
  PM10: {notes: [scrambled]}
rows:
  - {id: chip-piles, label: {es: Pilas de astillas, eu: Ezpal-pilak}, covers: {route: diffuse}, cells: {NMVOC: unavailable}}
  - {id: stripping, label: {es: Arrastre con vapor (stripping), eu: Lurrun bidezko arrastea (stripping)}, cells: {NMVOC: unavailable}}
  - {id: digestion, label: {es: Digestión, eu: Digestioa}, cells: {NMVOC: 1.82}}
  - {id: washing-clean-water, label: {es: Lavado con agua limpia, eu: Ur garbiz garbitzea}, notes: [clean-water], cells: {NMVOC: 0.14}}
  - {id: washing-process-water, label: {es: Lavado con agua de proceso, eu: Prozesuko urez garbitzea}, cells: {NMVOC: 1.54}}
  - {id: filters, label: {es: Filtros, eu: Iragazkiak}, cells: {NMVOC: unavailable}}
  - {id: oxygen-delignification, label: {es: Deslignificación con oxígeno, eu: Oxigenoarekin deslignifikatzea}, cells: {NMVOC: 0.13}}
  - {id: bleaching, label: {es: Blanqueo, eu: Zuritzea}, cells: {NMVOC: 0.16}}
  - id: drying
    label: {es: Secado, eu: Lehortzea}
    cells: {NMVOC: unavailable, PM10: {value: unavailable, notes: [drying]}}
  - {id: turpentine, label: {es: Producción de aguarrás, eu: Agoarrasa ekoiztea}, cells: {NMVOC: 0.44}}

  - group: {es: Recuperación química, eu: Berreskuratze kimikoa}
  - {id: evaporation, label: {es: Evaporación, eu: Lurruntzea}, cells: {NMVOC: 0.23}}

  - group: {es: Caldera de recuperación, eu: Berreskuratze-galdara}
  - {id: recovery, label: {es: Con cualquier evaporador, eu: Edozein lurrungailurekin}, covers: {subject: recovery-boiler, route: ducted, reference: {fuel: [reference/greenhouse-gases/black-liquor]}}, cells: {CH4: 2.5}}
  - id: recovery-indirect
    label: {es: Contacto indirecto, eu: Zeharkako kontaktua}
    notes: [solids]
    covers: {subject: recovery-boiler, route: ducted}
    cells: {CO: 5.5, CO2: not-counted, NMVOC: 0.44, NOx: 1.16, SOx: 2.1}
  - id: recovery-indirect-precipitator
    label: {es: "Contacto indirecto, con electrofiltro", eu: "Zeharkako kontaktua, elektroiragazkiarekin"}
    covers: {subject: recovery-boiler, route: ducted}
    cells: {PM10: 0.7}
  - id: recovery-direct
    label: {es: Contacto directo, eu: Zuzeneko kontaktua}
    notes: [solids]
    covers: {subject: recovery-boiler, route: ducted}
    cells: {CO: 5.5, CO2: not-counted, NMVOC: 1.66, NOx: 0.9, SOx: 1.7}
  - id: recovery-direct-uncontrolled
    label: {es: "Contacto directo, sin depuración", eu: "Zuzeneko kontaktua, arazketarik gabe"}
    covers: {subject: recovery-boiler, route: ducted}
    cells: {PM10: {value: 1, notes: [too-low]}}
  - id: recovery-direct-precipitator
    label: {es: "Contacto directo, con electrofiltro", eu: "Zuzeneko kontaktua, elektroiragazkiarekin"}
    covers: {subject: recovery-boiler, route: ducted}
    cells: {PM10: unavailable}

  - group: {es: Tanque de disolución del fundido, eu: Urtutakoa disolbatzeko tanga}
  - {id: tank, label: {es: En todos los casos, eu: Kasu guztietan}, covers: {route: ducted, emits: [PM10]}, cells: {CO2: not-counted, NMVOC: 0.08}}
  - {id: tank-uncontrolled, label: {es: Sin depuración, eu: Arazketarik gabe}, covers: {route: ducted}, cells: {PM10: unavailable}}
  - {id: tank-venturi, label: {es: Con lavador Venturi, eu: Venturi garbigailuarekin}, covers: {route: ducted}, cells: {PM10: 0.09}}

  - group: {es: Horno de cal de la caustificación, eu: Kaustifikatzeko kare-labea}
  - {id: kiln, label: {es: En todos los casos, eu: Kasu guztietan}, covers: {subject: lime-kiln, route: ducted}, cells: {CH4: 2.7, CO: 0.05, NMVOC: 0.290}}
  - {id: kiln-precipitator, label: {es: Con electrofiltro, eu: Elektroiragazkiarekin}, covers: {subject: lime-kiln, route: ducted}, cells: {PM10: 0.22}}
  - id: kiln-natural-gas
    keys: {fuel: natural-gas}
    label: {es: Con gas natural, eu: Gas naturalarekin}
    covers: {subject: lime-kiln, route: ducted, reference: {fuel: [reference/greenhouse-gases]}}
    cells: {CO2: {value: 55.8, unit: kg/GJ}, NOx: {value: 260, unit: g/GJ}, SOx: negligible}
  - id: kiln-fuel-oil
    keys: {fuel: fuel-oil}
    label: {es: Con fuelóleo, eu: Fuel-olioarekin}
    covers: {subject: lime-kiln, route: ducted, reference: {fuel: [reference/greenhouse-gases]}}
    cells: {CO2: {value: 76.6, unit: kg/GJ}, NOx: {value: 165, unit: g/GJ}, SOx: 0.150}
notes:
  clean-water:
    es: Es limpia el agua fresca, y también la de proceso si se trata antes de volver a usarla.
    eu: Ur garbitzat jotzen dira ur freskoa eta, berrerabili aurretik tratatzen bada, prozesuko ura.
  estimated:
    es: Llevan el código E, porque suponen que los gases de todas las etapas tienen la misma composición.
    eu: Z (E) kodea dute, etapa guztietako gasek konposizio bera dutela jotzen baita.
  dashes:
    es: Donde aquí dice «no se computa», la guía pone «--» sin explicarlo. Se entiende que es CO₂ de biomasa, que excluye en sus apartados 4.3 y 5.
    eu: Hemen «ez da zenbatzen» dioen lekuan, gidak «--» jartzen du, azalpenik gabe. Biomasaren CO₂-a dela ulertzen da, gidak kanpoan uzten baitu 4.3 eta 5. ataletan.
  solids:
    es: Con el licor concentrado hasta un 63–65 % de materia seca.
    eu: Likorea % 63–65eko materia lehorreraino kontzentratuta.
  drying:
    es: La guía marca dos celdas del secado como no disponibles. Su ejemplo confirma la de COVNM; la columna de la otra no se distingue, y aquí se pone en PM10.
    eu: Gidan, lehortzeari dagozkion bi gelaxkatan datua ez dago eskuragarri. Adibideak berresten du bata NMVOC zutabekoa dela; bestearen zutabea ez da argi ikusten, eta hemen PM10 zutabean jarri da.
corrections:
  scrambled:
    status: confirmed
    printed: {es: La columna de PM10 aparece desordenada, eu: PM10 zutabea nahasita agertzen da}
    text:
      es: Los valores de PM10 de la tabla 2 están descolocados en el texto de la guía. Se han asignado a sus filas con ayuda de la tabla 3.
      eu: Gidaren testuan, 2. taulako PM10 balioak lekuz kanpo daude. 3. taularen laguntzaz esleitu zaizkie errenkadei.
  too-low:
    status: doubtful
    printed: 1 kg/ADt
    text:
      es: El factor de PM10 de la caldera de contacto directo sin depuración parece bajo. El ejemplo de la propia guía mide 1,12 kg/ADt después de un electrofiltro.
      eu: Zuzeneko kontaktuko galdararen PM10 faktoreak, arazketarik gabekoa izateko, txikia dirudi. Gidako adibidean bertan 1,12 kg/ADt neurtzen dira elektroiragazki baten ondoren.
