order: 2
name: {es: Metalurgia no férrea, eu: Burdinaz besteko metalurgia}
title: Guía EPER Aire, metalurgia no férrea
credit:
  es: Fundación Labein para IHOBE, junio de 2005. En castellano.
  eu: Labein Fundazioak IHOBErentzat egina, 2005eko ekaina. Gaztelaniaz.
