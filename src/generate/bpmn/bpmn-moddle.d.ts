// The package has types for its elements, but none for its entry point.
declare module 'bpmn-moddle' {
  export type Element = Record<string, unknown>

  export class BpmnModdle {
    create(type: string, properties?: object): Element
    toXML(element: Element, options: { format: boolean }): Promise<{ xml: string }>
  }
}
