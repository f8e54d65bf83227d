import type { KeyspringDocument } from "keyspring"

/** What a first visit opens. */
export const STARTER: KeyspringDocument = {
  version: 1,
  name: "Payment sent",
  stage: { width: 640, height: 400, background: "linear-gradient(135deg, #e6ebff, #f9ecf8)" },
  layers: [
    {
      id: "card",
      name: "Card",
      type: "box",
      style: {
        left: 170,
        top: 110,
        width: 300,
        height: 180,
        backgroundColor: "#ffffff",
        borderRadius: 20,
        boxShadow: "0px 24px 48px -12px rgba(58, 44, 120, 0.28)",
      },
      children: [
        {
          id: "ripple",
          name: "Ripple",
          type: "box",
          style: {
            left: 122,
            top: 28,
            width: 56,
            height: 56,
            backgroundColor: "#12b886",
            borderRadius: "50%",
            opacity: 0,
          },
        },
        {
          id: "badge",
          name: "Badge",
          type: "box",
          style: {
            left: 122,
            top: 28,
            width: 56,
            height: 56,
            backgroundColor: "#12b886",
            borderRadius: "50%",
          },
          children: [
            {
              id: "check",
              name: "Check",
              type: "path",
              d: "M2 10 L8.5 16.5 L22 2",
              style: {
                left: 16,
                top: 19,
                width: 24,
                height: 18,
                fill: "none",
                stroke: "#ffffff",
                strokeWidth: 3.5,
                strokeLinejoin: "round",
              },
            },
          ],
        },
        {
          id: "title",
          name: "Title",
          type: "text",
          text: "Payment sent",
          style: {
            left: 0,
            top: 99,
            width: 300,
            color: "#14161c",
            fontSize: 21,
            fontWeight: 700,
            textAlign: "center",
          },
        },
        {
          id: "caption",
          name: "Caption",
          type: "text",
          text: "Arrives in a few seconds",
          style: { left: 0, top: 130, width: 300, color: "#5f6577", fontSize: 13, textAlign: "center" },
        },
      ],
    },
  ],
  clips: [
    {
      name: "enter",
      tracks: [
        {
          layer: "card",
          property: "y",
          keyframes: [
            { time: 0, value: 90, ease: { type: "spring", stiffness: 260, damping: 14 } },
            { time: 0.45, value: 0 },
          ],
        },
        {
          layer: "card",
          property: "opacity",
          keyframes: [
            { time: 0, value: 0, ease: "ease-out" },
            { time: 0.25, value: 1 },
          ],
        },
        {
          layer: "card",
          property: "scale",
          keyframes: [
            { time: 0, value: 0.9, ease: { type: "spring", stiffness: 300, damping: 24 } },
            { time: 0.45, value: 1 },
          ],
        },
        {
          layer: "ripple",
          property: "scale",
          keyframes: [
            { time: 0.45, value: 1, ease: "ease-out" },
            { time: 1.1, value: 1.9 },
          ],
        },
        {
          layer: "ripple",
          property: "opacity",
          keyframes: [
            { time: 0.4, value: 0 },
            { time: 0.5, value: 0.35, ease: "ease-out" },
            { time: 1.1, value: 0 },
          ],
        },
        {
          layer: "badge",
          property: "scale",
          keyframes: [
            { time: 0.25, value: 0, ease: { type: "spring", stiffness: 320, damping: 17 } },
            { time: 0.6, value: 1 },
          ],
        },
        {
          layer: "check",
          property: "pathLength",
          keyframes: [
            { time: 0.5, value: 0, ease: "ease-in-out" },
            { time: 0.85, value: 1 },
          ],
        },
        {
          layer: "title",
          property: "y",
          stagger: { each: 0.08, by: "words" },
          keyframes: [
            { time: 0.3, value: 14, ease: { type: "spring", bounce: 0.25 } },
            { time: 0.65, value: 0 },
          ],
        },
        {
          layer: "title",
          property: "opacity",
          stagger: { each: 0.08, by: "words" },
          keyframes: [
            { time: 0.3, value: 0, ease: "ease-out" },
            { time: 0.55, value: 1 },
          ],
        },
        {
          layer: "caption",
          property: "opacity",
          keyframes: [
            { time: 0.6, value: 0, ease: "ease-out" },
            { time: 0.95, value: 1 },
          ],
        },
      ],
    },
    {
      name: "lift",
      trigger: { type: "hover" },
      tracks: [
        {
          layer: "card",
          property: "y",
          keyframes: [
            { time: 0, value: 0, ease: { type: "spring", stiffness: 400, damping: 22 } },
            { time: 0.3, value: -8 },
          ],
        },
      ],
    },
    {
      name: "exit",
      trigger: { type: "manual" },
      tracks: [
        {
          layer: "card",
          property: "scale",
          keyframes: [
            { time: 0, value: 1, ease: "ease-in" },
            { time: 0.25, value: 0.92 },
          ],
        },
        {
          layer: "card",
          property: "opacity",
          keyframes: [
            { time: 0, value: 1, ease: "ease-in" },
            { time: 0.25, value: 0 },
          ],
        },
      ],
    },
  ],
}
