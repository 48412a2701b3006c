/** Of labelling recordings, and of melodies that are sung or played. */
export default {
  "Listening to the recordings: {}%": "Ouvindo as gravações: {}%",
  "Labelling: {}%": "Etiquetando: {}%",
  "There are over {} hours of sound to label; label a part at a time.":
    "Há mais de {} horas de áudio para etiquetar; etiquete uma parte de cada vez.",
  "this stretch does not sound like its words.": "este trecho não soa como a sua letra.",
  "{} must have words with a vowel, and 20,000 sounds at most.":
    "{} precisa de palavras com vogal, e de no máximo 20.000 sons.",
  "A recording may hold {} prompts, and {} pauses; record a page at a time.":
    "Uma gravação pode ter {} frases e {} pausas; grave uma página de cada vez.",
  "{} has its words.": "{} confere com a letra.",
  "{} is silent, or has no voice in it; check the microphone.":
    "{} está em silêncio, ou não tem voz; confira o microfone.",
  "{} has a band or loud noise in it; record the voice alone.":
    "{} tem acompanhamento ou muito ruído; grave só a voz.",
  "{} does not sound like its lyric; check that the two belong together.":
    "{} não soa como a sua letra; confira se uma é da outra.",
  "{} is cut short: it ends before its lyric does; copy it again, or shorten the lyric.":
    "{} está incompleto: acaba antes da letra; copie de novo, ou encurte a letra.",
  "{} has no song to learn from; give each recording a score of the same name. {}":
    "{} não tem música de que aprender; dê a cada gravação uma partitura com o mesmo nome. {}",
  "{} is a file; name a folder for the labels.":
    "{} é um arquivo; indique uma pasta para as etiquetas.",
  "Nothing in {} could be labelled; give each recording its lyric or score under the same name. {}":
    "Nada em {} pôde ser etiquetado; dê a cada gravação a sua letra ou partitura, com o mesmo nome. {}",
  "Recordings labelled: {}, with {} phrases and {} notes, in {}.":
    "Gravações etiquetadas: {}, com {} frases e {} notas, em {}.",
  "{} is there already, and was kept; remove it to have it written anew.":
    "{} já existe, e foi mantido; remova-o para que seja escrito de novo.",
  "{} cannot be written; check its folder's permissions.":
    "{} não pode ser gravado; confira as permissões da pasta.",
  "{} has no lyric, score or labels of the same name.":
    "{} não tem letra, partitura nem etiquetas com o mesmo nome.",
  "{} has no sound file of the same name.": "{} não tem um arquivo de áudio com o mesmo nome.",
  "{} is cut short: its labels go on after it ends. What there is of it is used.":
    "{} está incompleto: as etiquetas continuam depois do fim. O que há dele é usado.",
  "{} holds no voice; import an UTAU bank with an oto.ini, recordings with lyrics, scores or labels of the same names, or a Festival .group file.":
    "{} não contém uma voz; importe um banco UTAU com oto.ini, gravações com letras, partituras ou etiquetas de mesmo nome, ou um .group do Festival.",
  "{} cannot be read; name a recording or a MIDI file.":
    "{} não pode ser lido; indique uma gravação ou um arquivo MIDI.",
  "{} is over the limit of 64 MiB; save it as FLAC or Ogg.":
    "{} passa do limite de 64 MiB; salve-o como FLAC ou Ogg.",
  'Song {}, "{}", has the {} notes of {} for its melody.':
    'A música {}, "{}", tem por melodia as {} notas de {}.',
  "It is a copy: song {} is not a lyric file, and stays as it was.":
    "É uma cópia: a música {} não é um arquivo de letra, e fica como estava.",
  "Its earlier melody is kept in its front matter, as comments.":
    "A melodia anterior fica guardada no cabeçalho, como comentário.",
  "The song was changed meanwhile; try again.": "A música mudou nesse meio-tempo; tente de novo.",
  "{} is cut short: it ends before the lyric's first line does.":
    "{} está incompleto: acaba antes do fim do primeiro verso.",
  "{} has only {} of the {} lines, so its melody is repeated for the rest.":
    "{} tem só {} dos {} versos, e por isso a melodia se repete nos demais.",
};
