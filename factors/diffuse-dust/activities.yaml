title: {es: Actividades que pueden emitir polvo difuso, eu: Hauts lausoa isur dezaketen jarduerak}
source: {section: "4", table: "4"}
heading: {es: Código, eu: Kodea}
columns:
  capacity: {unit: t/day, label: {es: Capacidad mínima, eu: Gutxieneko ahalmena}, notes: [order]}
  group: {type: text, label: {es: Grupo, eu: Taldea}, notes: [no-group]}
  case: {type: text, label: {es: Cuándo, eu: Noiz}}
  hazardous: {unit: t/day, label: {es: O residuo peligroso, eu: Edo hondakin arriskutsua}}
# Within an activity, the rows run from the largest capacity down: the first that fits is taken.
rows:
  - group:
      es: "Hierro, acero y coquerías: sólidos pulverulentos"
      eu: "Burdina, altzairua eta koketegiak: hauts-itxurako solidoak"
  - {id: 04-02-10-50, label: "04 02 10 50", keys: {activity: iron-steel}, notes: [raised],
     cells: {group: "B", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 500}}
  - {id: 04-02-10-51, label: "04 02 10 51", keys: {activity: iron-steel}, notes: [raised],
     cells: {group: "C", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 100}}
  - {id: 04-02-10-52, label: "04 02 10 52", keys: {activity: iron-steel}, notes: [raised],
     cells: {group: "–", case: {es: Con menos capacidad, eu: Ahalmen txikiagoarekin}}}
  - group:
      es: "Metales no férreos: sólidos pulverulentos"
      eu: "Ez-burdinazko metalak: hauts-itxurako solidoak"
  - {id: 04-03-09-50, label: "04 03 09 50", keys: {activity: non-ferrous}, notes: [raised],
     cells: {group: "B", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 500}}
  - {id: 04-03-10-51, label: "04 03 10 51", keys: {activity: non-ferrous}, notes: [raised, odd-code],
     cells: {group: "C", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 100}}
  - {id: 04-03-09-52, label: "04 03 09 52", keys: {activity: non-ferrous}, notes: [raised],
     cells: {group: "–", case: {es: Con menos capacidad, eu: Ahalmen txikiagoarekin}}}
  - group:
      es: "Química inorgánica: sólidos sin envasar"
      eu: "Kimika inorganikoa: ontziratu gabeko solidoak"
  - {id: 04-04-16-50, label: "04 04 16 50", keys: {activity: inorganic-chemicals}, notes: [raised],
     cells: {group: "B", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 500}}
  - {id: 04-04-16-51, label: "04 04 16 51", keys: {activity: inorganic-chemicals}, notes: [raised],
     cells: {group: "C", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 100}}
  - {id: 04-04-16-52, label: "04 04 16 52", keys: {activity: inorganic-chemicals}, notes: [raised],
     cells: {group: "–", case: {es: Con menos capacidad, eu: Ahalmen txikiagoarekin}}}
  - group:
      es: "Química orgánica: sólidos sin envasar"
      eu: "Kimika organikoa: ontziratu gabeko solidoak"
  - {id: 04-05-27-50, label: "04 05 27 50", keys: {activity: organic-chemicals}, notes: [raised],
     cells: {group: "B", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 500}}
  - {id: 04-05-27-51, label: "04 05 27 51", keys: {activity: organic-chemicals}, notes: [raised],
     cells: {group: "C", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 100}}
  - {id: 04-05-27-52, label: "04 05 27 52", keys: {activity: organic-chemicals}, notes: [raised],
     cells: {group: "–", case: {es: Con menos capacidad, eu: Ahalmen txikiagoarekin}}}
  - group:
      es: "Plantas de hormigón"
      eu: "Hormigoi-plantak"
  - {id: 04-06-12-06, label: "04 06 12 06", keys: {activity: concrete},
     cells: {group: "B", case: {es: Siempre, eu: Beti}}}
  - group:
      es: "Otras industrias: sólidos pulverulentos"
      eu: "Beste industria batzuk: hauts-itxurako solidoak"
  - {id: 04-06-17-50, label: "04 06 17 50", keys: {activity: other-industries}, notes: [raised],
     cells: {group: "B", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 1000}}
  - {id: 04-06-17-51, label: "04 06 17 51", keys: {activity: other-industries}, notes: [raised],
     cells: {group: "C", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 200}}
  - {id: 04-06-17-52, label: "04 06 17 52", keys: {activity: other-industries}, notes: [raised],
     cells: {group: "–", case: {es: Con menos capacidad, eu: Ahalmen txikiagoarekin}}}
  - group:
      es: "Minería no energética: extracción o tratamiento"
      eu: "Meatzaritza ez-energetikoa: erauzketa edo tratamendua"
  - {id: 04-06-16-01, label: "04 06 16 01", keys: {activity: mining},
     cells: {group: "B", case: {es: "Con más capacidad que esa, o cerca de una población", eu: "Ahalmen horretatik gora, edo herrigune batetik gertu"}, capacity: {value: 200000, unit: t/year}}}
  - {id: 04-06-16-02, label: "04 06 16 02", keys: {activity: mining},
     cells: {group: "C", case: {es: Los demás casos, eu: Gainerako kasuak}}}
  - group:
      es: "Minería no energética: logística y distribución"
      eu: "Meatzaritza ez-energetikoa: logistika eta banaketa"
  - {id: 04-06-16-50, label: "04 06 16 50", keys: {activity: mining-logistics}, notes: [raised],
     cells: {group: "B", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 1000}}
  - {id: 04-06-16-51, label: "04 06 16 51", keys: {activity: mining-logistics}, notes: [raised],
     cells: {group: "C", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 200}}
  - {id: 04-06-16-52, label: "04 06 16 52", keys: {activity: mining-logistics}, notes: [raised],
     cells: {group: "–", case: {es: Con menos capacidad, eu: Ahalmen txikiagoarekin}}}
  - group:
      es: "Combustibles fósiles sólidos: minería a cielo abierto"
      eu: "Erregai fosil solidoak: aire zabaleko meatzaritza"
  - {id: 05-01-01-00, label: "05 01 01 00", keys: {activity: open-cast-fuel},
     cells: {group: "B", case: {es: Siempre, eu: Beti}}}
  - group:
      es: "Combustibles fósiles sólidos: parques de carbón o coque"
      eu: "Erregai fosil solidoak: ikatz- edo koke-parkeak"
  - {id: 05-01-03-00, label: "05 01 03 00", keys: {activity: coal-yards},
     cells: {group: "B", case: {es: Siempre, eu: Beti}}}
  - group:
      es: "Resuspensión en viales pavimentados"
      eu: "Berresekidura errepide zolatuetan"
  - {id: 07-09-01-00, label: "07 09 01 00", keys: {activity: paved-roads},
     cells: {group: "–", case: {es: Siempre, eu: Beti}}}
  - group:
      es: "Resuspensión en pistas sin pavimentar"
      eu: Berresekidura zolatu gabeko errepideetan
  - {id: 07-09-02-00, label: "07 09 02 00", keys: {activity: unpaved-roads},
     cells: {group: "–", case: {es: Siempre, eu: Beti}}}
  - group:
      es: "Residuos pulverulentos, metálicos o no"
      eu: "Hauts-itxurako hondakinak, metalikoak izan ala ez"
  - {id: 09-10-09-50, label: "09 10 09 50", keys: {activity: waste}, notes: [raised, shifted],
     cells: {group: "B", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 500, hazardous: 10}}
  - {id: 09-10-09-51, label: "09 10 09 51", keys: {activity: waste}, notes: [raised, shifted],
     cells: {group: "C", case: {es: Desde esa capacidad, eu: Ahalmen horretatik aurrera}, capacity: 100, hazardous: 1}}
  - {id: 09-10-09-52, label: "09 10 09 52", keys: {activity: waste}, notes: [raised, shifted],
     cells: {group: "–", case: {es: Con menos capacidad, eu: Ahalmen txikiagoarekin}}}
notes:
  no-group:
    es: La raya indica que la actividad está en el catálogo, pero sin grupo asignado.
    eu: Marrak esan nahi du jarduera katalogoan dagoela, baina talderik gabe.
  order:
    es: En cada actividad vale la primera fila cuya capacidad se alcanza. Si no se alcanza ninguna, vale la última. En la extracción minera hay que superarla, o estar cerca de una población.
    eu: Jarduera bakoitzean, instalazioa errenkada baten ahalmenera iristen bada, horrelako lehen errenkada dagokio; batera ere iristen ez bada, azkena. Meatzeetako erauzketan, ahalmena gainditu egin behar da, edo herrigune batetik gertu egon.
  raised:
    es: El órgano competente puede subir un grupo la actividad si usa sustancias peligrosas o está cerca de una población o de un espacio protegido.
    eu: Organo eskudunak goragoko hurrengo taldean sailka dezake jarduera bat, baldin eta substantzia arriskutsuak erabiltzen baditu edo herrigune edo gune babestu batetik gertu badago.
corrections:
  odd-code:
    status: doubtful
    printed: 04 03 10 51
    text:
      es: El código 04 03 10 51 aparece entre 04 03 09 50 y 04 03 09 52, y puede ser una errata. Compruébalo en el catálogo antes de usarlo.
      eu: 04 03 10 51 kodea 04 03 09 50 eta 04 03 09 52 kodeen artean ageri da, eta akatsa izan daiteke. Egiaztatu katalogoan erabili aurretik.
  shifted:
    status: confirmed
    printed: {es: "B y 09 10 09 50 junto a la capacidad intermedia", eu: "B eta 09 10 09 50, tarteko ahalmenaren ondoan"}
    text:
      es: En la guía, los grupos y códigos de los residuos están corridos una fila. Aquí siguen el orden de los demás bloques, con el grupo B para la capacidad mayor.
      eu: Gidan, hondakinen taldeak eta kodeak errenkada bat lekualdatuta daude. Hemen gainerako multzoen ordena dute, eta B taldea ahalmen handienari dagokio.
