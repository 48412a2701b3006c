// The recording views' own words, which no other view has to load.
import { language } from "../words.js";

const PORTUGUESE = {
  "A new voice": "Uma voz nova",
  "A take is being recorded; end it first.": "Há uma gravação em andamento; encerre-a antes.",
  "A voice is made only if its singer agrees.": "Só se faz uma voz se quem canta concordar.",
  "All is recorded.": "Está tudo gravado.",
  Begin: "Começar",
  "Build the voice": "Montar a voz",
  "Checking…": "Conferindo…",
  "Every line is on one of these. Change either if it is not easy to hold.":
    "Cada linha é cantada numa delas. Mude a que não for fácil de sustentar.",
  "Flat, by {} semitones.": "Abaixo da nota, em {} semitons.",
  "Give it a melody": "Dê uma melodia",
  "Give the singer's name.": "Diga o nome de quem canta.",
  "Go on with": "Continuar",
  Good: "Boa",
  "Hear a song": "Ouvir uma música",
  "Hear mine": "Ouvir a minha",
  "Hear the page": "Ouvir a página",
  "Hear the page. Then sing its lines into your recorder app, in order, all on {}, with a breath between them. To mend some, send only those.":
    "Ouça a página. Depois cante as linhas no gravador do celular, em ordem, todas em {}, respirando entre elas. Para refazer algumas, envie só essas.",
  "High note": "Nota aguda",
  "I am the singer. I agree that a synthetic voice be made from my recordings, and be kept with my name on this instrument and in its backups.":
    "Sou eu que canto. Concordo que uma voz sintética seja feita das minhas gravações e guardada com o meu nome neste instrumento e nas suas cópias de segurança.",
  "I have finished": "Terminei",
  "It has a melody": "Já tem melodia",
  "It sings after {} lines. You can try it after {}.":
    "Ela canta a partir de {} linhas. Com {} já dá para experimentar.",
  "Keep it": "Ficar com ela",
  Level: "Nível",
  "Line {}, all on {}": "Linha {}, toda em {}",
  "Lines kept: {}.": "Linhas guardadas: {}.",
  "Listen, then sing": "Ouvir e cantar",
  "Low note": "Nota grave",
  Microphone: "Microfone",
  Next: "Seguir",
  "Next page": "Próxima página",
  "No singing was heard: check the microphone.": "Não se ouviu canto: confira o microfone.",
  "Noisy: find a quieter place, or sing nearer.":
    "Muito ruído: ache um lugar mais quieto ou cante mais perto.",
  "Not found in the recording.": "Não foi achada na gravação.",
  "Nothing was played.": "Nada foi tocado.",
  "Opening the microphone…": "Abrindo o microfone…",
  "Or play it once": "Ou toque uma vez",
  "Page before": "Página anterior",
  "Page {} of {}": "Página {} de {}",
  "Play it from the start on the keyboard, a key for each syllable.":
    "Toque desde o começo no teclado, uma tecla para cada sílaba.",
  "Play now": "Toque agora",
  Record: "Gravar",
  "Recorder app": "App gravador",
  "Send the recording": "Enviar a gravação",
  "Sending…": "Enviando…",
  "Sharp, by {} semitones.": "Acima da nota, em {} semitons.",
  "Sing all the words, with no band, in up to five minutes.":
    "Cante a letra toda, sem acompanhamento, em até cinco minutos.",
  "Sing it again": "Cantar de novo",
  "Sing it once": "Cante uma vez",
  "Sing now": "Cante agora",
  "Sing short lines after the instrument, in a quiet room. Two minutes of singing make a voice, and ten a full one. You can stop, and go on another day.":
    "Repita linhas curtas depois do instrumento, num lugar quieto. Dois minutos de canto fazem uma voz, e dez, uma voz completa. Dá para parar e continuar outro dia.",
  "Sing “ah”, and slide slowly from your lowest easy note to your highest.":
    "Cante “á” e suba devagar, da nota mais grave à mais aguda que saem sem esforço.",
  Singer: "Quem canta",
  "Start playing": "Começar a tocar",
  Stop: "Parar",
  "The browser did not give its microphone; allow it in its settings.":
    "O navegador não liberou o microfone; permita-o nos ajustes dele.",
  "The end is missing.": "Faltou o final.",
  "The instrument": "O instrumento",
  "The microphone stopped; check it, and sing again.":
    "O microfone parou; confira-o e cante de novo.",
  "The page is done. Rest; the next is on another note.":
    "A página acabou. Descanse; a próxima é em outra nota.",
  "The recordings go for good. A voice that was built from them stays.":
    "As gravações somem de vez. A voz feita com elas fica.",
  "The voice": "A voz",
  "There is enough for a voice. More lines make it clearer: build it again then.":
    "Já dá para uma voz. Com mais linhas ela fica mais clara: monte-a de novo depois.",
  "These seem to be other words.": "Parecem ser outras palavras.",
  "This device": "Este aparelho",
  "To the song": "Ir à música",
  "Too loud: move away from the microphone.": "Estourou: afaste-se do microfone.",
  "Voice's name": "Nome da voz",
  "What it has": "O que ela tem",
  "You sang from {} to {}.": "Você cantou de {} a {}.",
  "Your own voice": "A sua própria voz",
  "Your range": "A sua extensão",
  "Your two notes": "As suas duas notas",
  "{} is ready to sing.": "{} já pode cantar.",
  "{} lasts over five minutes; record less.": "{} dura mais de cinco minutos; grave menos.",
  "{} of {} lines": "{} de {} linhas",
};

/**
 * A phrase in the browser's language, with a value in the place of each `{}`.
 * @param {keyof typeof PORTUGUESE} phrase
 * @param {(string | number)[]} values
 */
export const say = (phrase, ...values) =>
  (language === "en" ? phrase : PORTUGUESE[phrase]).replace(/\{\}/g, () => String(values.shift()));
