title = Guía abierta y ranura
summary = El diagrama de la boca de una guía, y una ranura por el principio de Babinet.
keywords = TE10 TE11 sonda lata ranura Babinet Booker complementaria
about =
    .idea =
        Los campos del modo en la boca actúan como láminas de corriente eléctrica y magnética. Una ranura en un plano
        metálico radia como la tira que la llenaría, con los campos eléctrico y magnético intercambiados.
    .assumptions =
        A la boca solo llega el modo fundamental. La guía circular en el espacio libre tiene una pared delgada e
        infinita, y se resuelve de forma exacta por el método de Wiener-Hopf. En los demás casos nada se refleja, se
        omiten las corrientes en las paredes exteriores y el plano de masa no tiene borde.
    .range =
        La longitud y la pared de una guía circular real cambian su directividad unas décimas de decibelio. Los demás
        casos están en el límite de la teoría de aperturas, y su lóbulo trasero no es fiable. Sobre un plano de masa,
        la guía circular sale hasta 0,3 dB baja, y el borde de una brida real puede añadir otro decibelio. La
        directividad de los libros puede quedar 2 dB baja.
preset-wr-90 = WR-90 a 10 GHz
preset-can = Una lata a 2,4 GHz
preset-slot = Ranura de media onda
section-opening = Abertura
input-shape = Forma
    .rectangular = Guía rectangular
    .circular = Guía circular
    .slot = Ranura en un plano
input-slot_length = Largo de la ranura
input-slot_width = Ancho de la ranura
input-flange = En torno a la boca
    .none = Espacio libre
    .ground = Un plano de masa
input-slot_sides = Radia hacia
    .both = Ambos lados
    .one = Un lado, desde una cavidad
group-guide = Guía de onda
group-babinet = Principio de Babinet
value-cutoff_frequency = Frecuencia de corte
value-wave_impedance = Impedancia de onda
value-textbook_directivity = Directividad según la potencia en la boca
value-impedance = Impedancia de la ranura
value-dipole_impedance = Impedancia del dipolo complementario
step-admittance = Admitancia de onda del modo respecto a la del vacío
step-textbook = Directividad según la potencia en la boca
step-booker = Relación de Booker
note-textbook =
    Divide entre la potencia del modo. El diagrama de una boca tan pequeña contiene menos, así que su propia integral
    da más.
note-booker = La impedancia del dipolo sale del método de la fem inducida, con un radio de un cuarto del ancho de la ranura.
error-slot-too-wide = Una ranura es estrecha: como mucho un cuarto de su largo, { $limit }.
warning-slot-impedance = En una ranura tan larga o ancha, el campo no es sinusoidal y la impedancia es solo orientativa.
warning-much-reflected =
    Tan cerca del corte, la boca refleja buena parte de la onda. La ganancia queda muy por debajo de la directividad si
    no se adapta la guía, y la cifra de los libros, que supone que nada se refleja, deja de valer.
