import type { DocumentInput } from "keyspring"
import accordionIn from "./accordion-in.json" with { type: "json" }
import accordionOut from "./accordion-out.json" with { type: "json" }
import badge from "./badge.json" with { type: "json" }
import bars from "./bars.json" with { type: "json" }
import blurIn from "./blur-in.json" with { type: "json" }
import blurOut from "./blur-out.json" with { type: "json" }
import bottomSheet from "./bottom-sheet.json" with { type: "json" }
import bounce from "./bounce.json" with { type: "json" }
import buttonPress from "./button-press.json" with { type: "json" }
import checkbox from "./checkbox.json" with { type: "json" }
import collapse from "./collapse.json" with { type: "json" }
import dashboard from "./dashboard.json" with { type: "json" }
import dialog from "./dialog.json" with { type: "json" }
import disclosure from "./disclosure.json" with { type: "json" }
import dots from "./dots.json" with { type: "json" }
import drawer from "./drawer.json" with { type: "json" }
import dropdown from "./dropdown.json" with { type: "json" }
import dropIn from "./drop-in.json" with { type: "json" }
import elevatorIn from "./elevator-in.json" with { type: "json" }
import elevatorOut from "./elevator-out.json" with { type: "json" }
import error from "./error.json" with { type: "json" }
import fadeIn from "./fade-in.json" with { type: "json" }
import fadeInUp from "./fade-in-up.json" with { type: "json" }
import fadeOut from "./fade-out.json" with { type: "json" }
import fadeOutDown from "./fade-out-down.json" with { type: "json" }
import flipIn from "./flip-in.json" with { type: "json" }
import flipOut from "./flip-out.json" with { type: "json" }
import flippingTile from "./flipping-tile.json" with { type: "json" }
import heartbeat from "./heartbeat.json" with { type: "json" }
import highlight from "./highlight.json" with { type: "json" }
import hint from "./hint.json" with { type: "json" }
import jelly from "./jelly.json" with { type: "json" }
import lettersFocus from "./letters-focus.json" with { type: "json" }
import likeBurst from "./like-burst.json" with { type: "json" }
import likeButton from "./like-button.json" with { type: "json" }
import lineChart from "./line-chart.json" with { type: "json" }
import listIn from "./list-in.json" with { type: "json" }
import logoReveal from "./logo-reveal.json" with { type: "json" }
import menu from "./menu.json" with { type: "json" }
import menuToClose from "./menu-to-close.json" with { type: "json" }
import modal from "./modal.json" with { type: "json" }
import notifications from "./notifications.json" with { type: "json" }
import parallax from "./parallax.json" with { type: "json" }
import ping from "./ping.json" with { type: "json" }
import pinnedStory from "./pinned-story.json" with { type: "json" }
import playToPause from "./play-to-pause.json" with { type: "json" }
import popIn from "./pop-in.json" with { type: "json" }
import popOut from "./pop-out.json" with { type: "json" }
import progress from "./progress.json" with { type: "json" }
import pulse from "./pulse.json" with { type: "json" }
import readingProgress from "./reading-progress.json" with { type: "json" }
import revealInView from "./reveal-in-view.json" with { type: "json" }
import scaleIn from "./scale-in.json" with { type: "json" }
import scaleOut from "./scale-out.json" with { type: "json" }
import scrollZoom from "./scroll-zoom.json" with { type: "json" }
import shake from "./shake.json" with { type: "json" }
import sheet from "./sheet.json" with { type: "json" }
import sidePanel from "./side-panel.json" with { type: "json" }
import signature from "./signature.json" with { type: "json" }
import skeleton from "./skeleton.json" with { type: "json" }
import slideIn from "./slide-in.json" with { type: "json" }
import slideOut from "./slide-out.json" with { type: "json" }
import snackbar from "./snackbar.json" with { type: "json" }
import spinner from "./spinner.json" with { type: "json" }
import submitButton from "./submit-button.json" with { type: "json" }
import success from "./success.json" with { type: "json" }
import swingIn from "./swing-in.json" with { type: "json" }
import switchControl from "./switch-control.json" with { type: "json" }
import tabs from "./tabs.json" with { type: "json" }
import tickBox from "./tick-box.json" with { type: "json" }
import toast from "./toast.json" with { type: "json" }
import toggle from "./toggle.json" with { type: "json" }
import tooltip from "./tooltip.json" with { type: "json" }
import tossOut from "./toss-out.json" with { type: "json" }
import typewriter from "./typewriter.json" with { type: "json" }
import wave from "./wave.json" with { type: "json" }
import wiggle from "./wiggle.json" with { type: "json" }
import wipeIn from "./wipe-in.json" with { type: "json" }
import wobble from "./wobble.json" with { type: "json" }
import wordsRise from "./words-rise.json" with { type: "json" }

/** The built-in presets by category, in the gallery's order. A preset's file is named after its `name`. */
export const PRESETS: Record<string, DocumentInput[]> = {
  Entrances: [
    fadeIn,
    fadeInUp,
    slideIn,
    scaleIn,
    popIn,
    flipIn,
    blurIn,
    elevatorIn,
    accordionIn,
    dropIn,
    swingIn,
    wipeIn,
    listIn,
  ],
  Exits: [
    fadeOut,
    fadeOutDown,
    slideOut,
    scaleOut,
    popOut,
    flipOut,
    blurOut,
    elevatorOut,
    accordionOut,
    tossOut,
  ],
  Attention: [shake, pulse, wobble, bounce, wiggle, heartbeat, jelly, ping],
  States: [
    submitButton,
    likeButton,
    switchControl,
    tickBox,
    tabs,
    dialog,
    sidePanel,
    bottomSheet,
    dropdown,
    hint,
    snackbar,
    disclosure,
  ],
  Components: [
    modal,
    drawer,
    sheet,
    toast,
    tooltip,
    collapse,
    buttonPress,
    toggle,
    checkbox,
    badge,
    success,
    error,
    menu,
  ],
  Loaders: [spinner, dots, skeleton, progress, bars, flippingTile],
  Text: [wordsRise, lettersFocus, typewriter, wave, highlight],
  SVG: [signature, playToPause, lineChart, menuToClose],
  Scroll: [revealInView, parallax, readingProgress, scrollZoom, pinnedStory],
  Scenes: [notifications, dashboard, logoReveal, likeBurst],
}
