/** Of lyrics and how they are sung. */
export default {
  '"{}" is not a language tag; use one such as pt-BR.':
    '"{}" não é um código de idioma; use um como pt-BR.',
  "espeak-ng has no language": "o espeak-ng não tem o idioma",
  "espeak-ng answered for {} words of {}; install it again.":
    "o espeak-ng respondeu por {} palavras de {}; instale-o de novo.",
  "espeak-ng gave no answer in {} s; try a shorter lyric.":
    "o espeak-ng não respondeu em {} s; tente uma letra mais curta.",
  "espeak-ng's answer could not be read; try again.":
    "a resposta do espeak-ng não pôde ser lida; tente de novo.",
  "espeak-ng was interrupted; try again.": "o espeak-ng foi interrompido; tente de novo.",
  '{} "{}"; `espeak-ng --voices` lists those it has.':
    '{} "{}"; `espeak-ng --voices` lista os que ele tem.',
  "espeak-ng failed ({}); install it again.": "o espeak-ng falhou ({}); instale-o de novo.",
  "espeak-ng is not installed; run `sudo apt install espeak-ng`.":
    "o espeak-ng não está instalado; execute `sudo apt install espeak-ng`.",
  "{} could not be started; install espeak-ng again.":
    "{} não pôde ser iniciado; instale o espeak-ng de novo.",
  "cannot be sung in {}; spell it as it sounds, or give its sounds in brackets.":
    "não se canta em {}; escreva como soa, ou dê os sons entre colchetes.",
  "has kanji, whose reading Sabiá cannot tell; write it in kana or romaji.":
    "tem kanji, cuja leitura o Sabiá não sabe; escreva em kana ou romaji.",
  "is not Japanese kana or romaji; spell it as it sounds.":
    "não é kana nem romaji; escreva como soa.",
  "has a character whose reading Sabiá cannot tell; write that one in pinyin or zhuyin.":
    "tem um caractere cuja leitura o Sabiá não sabe; escreva-o em pinyin ou zhuyin.",
  "is not pinyin or zhuyin; mend it, or name its language before it, as in [lang: en].":
    "não é pinyin nem zhuyin; corrija, ou indique antes o idioma, como em [lang: en].",
  "{}, line {}: {}": "{}, linha {}: {}",
  '"{}" has no melody; write one in the song, or give a MIDI file.':
    '"{}" não tem melodia; escreva uma na música, ou indique um arquivo MIDI.',
  "A song's tempo must be from {} to {} percent.":
    "O andamento de uma música deve ir de {} a {} por cento.",
  "A song may be transposed by {} semitones at most.":
    "Uma música pode ser transposta em no máximo {} semitons.",
  "{} is over the 16 MB limit for a song; split it into songs.":
    "{} passa do limite de 16 MB para uma música; divida em músicas.",
  "{} is a folder; name a lyric file.": "{} é uma pasta; indique um arquivo de letra.",
  "{} does not exist; check its name.": "{} não existe; confira o nome.",
  "{} may not be read; check its permissions.": "{} não pode ser lido; confira as permissões.",
  "{} could not be read ({}).": "{} não pôde ser lido ({}).",
  "{} is not sung, and nothing is repeated; write the lines again.":
    "{} não se canta, e nada se repete; escreva os versos de novo.",
  '"~" has no syllable before it to join, and is ignored.':
    '"~" não tem sílaba antes, e é ignorado.',
  "{} is joined across a consonant, and so is sung as [{}].":
    "{} se junta por cima de uma consoante, e por isso soa [{}].",
  "too many words are joined on one note; remove some ~.":
    "há palavras demais em uma só nota; tire alguns ~.",
  '"_" has no vowel before it to hold, and is ignored.': '"_" não tem vogal antes, e é ignorado.',
  "the words were fitted to it.": "a letra foi ajustada a ela.",
  "give each syllable one note.": "dê uma nota a cada sílaba.",
  "The melody has {} notes for {} syllables; {}": "A melodia tem {} notas para {} sílabas; {}",
  "the last {}, from {}, are not sung.": "as últimas {}, a partir de {}, não são cantadas.",
  "the last {}, from {}, have no words.": "as últimas {}, a partir de {}, ficam sem letra.",
  "The lyric has {} syllables, and {} has {} notes;": "A letra tem {} sílabas, e {} tem {} notas;",
  "This line looks English, and is sung so; if it is not, start it with [lang: pt].":
    "Este verso parece inglês, e é cantado assim; se não for, comece-o com [lang: pt].",
  "has over {} languages; split it into songs.": "tem mais de {} idiomas; divida em músicas.",
  'is sung as "{}"': 'é cantado como "{}"',
  "is not sung": "não se canta",
  "{} {}; write it in words.": "{} {}; escreva por extenso.",
  "has notes but no words; add a lyric to it.": "tem notas, mas não tem letra; acrescente uma.",
  "there is nothing to sing, as {}": "não há o que cantar, pois {}",
  "{} has {} syllables on one note, and so is sung as [{}].":
    "{} tem {} sílabas em uma só nota, e por isso soa [{}].",
  "has notes but no words; add a lyric to it, or give it as the melody of a lyric file.":
    "tem notas, mas não tem letra; acrescente uma, ou use-o como melodia de uma letra.",
  "has no words near the notes of {}; name another track.":
    "não tem letra perto das notas de {}; indique outra faixa.",
  "has over {} sung parts; export fewer.": "tem mais de {} vozes cantadas; exporte menos.",
  "{} is too long for one note; split it.": "{} é longo demais para uma nota; divida.",
  "is empty of words; write the lyric in it.": "está sem palavras; escreva a letra.",
  "has only chords and names of sections; write the lyric in it.":
    "só tem cifra e nomes de partes; escreva a letra.",
  "the words look {}, and are sung so.": "a letra parece estar em {}, e é cantada assim.",
  "The words look {}, and are sung so; name the language if they are not.":
    "A letra parece estar em {}, e é cantada assim; se não estiver, escolha o idioma.",
  "Sabiá cannot pronounce {}, so the words are sung as {}.":
    "O Sabiá não sabe pronunciar {}, e por isso canta a letra como {}.",
  "The file says {}, but the words look {}, and are sung so.":
    "O arquivo diz {}, mas a letra parece estar em {}, e é cantada assim.",
  "one word; if they are two, leave one space between them":
    "uma palavra; se forem duas, deixe um espaço entre elas",
  "two words; if they are one, close the gap": "duas palavras; se forem uma, junte-as",
  "{} and {} are sung as {}.": "{} e {} são cantados como {}.",
  "The file does not show where its words end, so they were guessed; check them.":
    "O arquivo não mostra onde as palavras terminam, então isso foi deduzido; confira.",
  "The file does not show where its words end, so each syllable is sung as a word.":
    "O arquivo não mostra onde as palavras terminam, então cada sílaba é cantada como uma palavra.",
  "has over {} different words; split it into songs.":
    "tem mais de {} palavras diferentes; divida em músicas.",
  "cannot be pronounced, as {}": "não pode ser pronunciado, pois {}",
  "Verse {}, bar {}: {}": "Estrofe {}, compasso {}: {}",
  "Track {}": "Faixa {}",
  "has no track {} with notes; choose from {}.": "não tem faixa {} com notas; escolha entre {}.",
  "{} is not a metre; write the syllables of each line, as in 8 6 8 6, or zortziko or hamarreko and then txikia or handia.":
    "{} não é uma métrica; escreva as sílabas de cada verso, como em 8 6 8 6, ou zortziko ou hamarreko e depois txikia ou handia.",
  "reword it, or join two with ~": "reescreva, ou junte duas com ~",
  "reword it, or split with -": "reescreva, ou separe com -",
  "The line has {} where the metre has {}; {}.": "O verso tem {} onde a métrica tem {}; {}.",
  "The stanza has {} where the metre has {}; an empty line ends a stanza.":
    "A estrofe tem {} onde a métrica tem {}; uma linha vazia encerra a estrofe.",
  "{} is not a known language, so the words decide.":
    "{} não é um idioma conhecido, então a letra decide.",
  "There are more problems than can be listed.": "Há mais problemas do que cabe na lista.",
  "is binary, and no song format that Sabiá reads; save the lyric as plain text.":
    "é binário, e não está em um formato que o Sabiá leia; salve a letra como texto simples.",
  "is over the 1 MB limit for a lyric; split it into songs.":
    "passa do limite de 1 MB para uma letra; divida em músicas.",
  "has over {} lines; split it into songs.": "tem mais de {} linhas; divida em músicas.",
  "{} is {}; make it a number from {} to {}.": "{} é {}; use um número de {} a {}.",
  "has over {} syllables; split it into songs.": "tem mais de {} sílabas; divida em músicas.",
  "is cut short, as {}; copy or export it again.":
    "está incompleto, pois {}; copie ou exporte de novo.",
  "{} at {} has no note of its own, and is sung on the nearest pitch.":
    "{}, em {}, não tem nota própria, e é cantado na mais próxima.",
  "To fit the melody, this is sung as {}.": "Para caber na melodia, canta-se {}.",
  "has {} notes, and these words take {}; join two syllables with ~, or hold one with _.":
    "tem {} notas, e esta letra usa {}; junte duas sílabas com ~, ou prolongue uma com _.",
  "this line has {} notes, and its words take {}; join two syllables with ~, or hold one with _.":
    "este verso tem {} notas, e a letra usa {}; junte duas sílabas com ~, ou prolongue uma com _.",
  "is a lyric, and has no tracks; name none.":
    "é uma letra, e não tem faixas; não indique nenhuma.",
  "is not a MIDI file or a score; export the melody as a .mid file.":
    "não é um arquivo MIDI nem uma partitura; exporte a melodia como .mid.",
  "has over {} tracks; export fewer.": "tem mais de {} faixas; exporte menos.",
  "lasts more than {} hours; check its tempo, or split it.":
    "dura mais de {} horas; confira o andamento, ou divida.",
  "has over {} sung notes; split it into songs.":
    "tem mais de {} notas cantadas; divida em músicas.",
};
