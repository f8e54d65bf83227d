/** What a property is at one moment. A bare number has the property's usual unit. */
export type Value = number | string

/** Values by the name of their property. */
export type Values = Record<string, Value | undefined>
