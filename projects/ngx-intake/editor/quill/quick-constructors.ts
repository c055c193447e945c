import type { Parchment } from 'quill';

/** Parchment's `build`, with the node that it reads. */
interface Building {
  readonly domNode: Element;
  build(): void;
}

/**
 * Parchment's constructors search each element for children and attributes, through lists and
 * `Attr` nodes that the browser has to make. This gives a function that runs `make` with three of
 * their steps exchanged for quicker ones that have the same result, and then puts them back.
 */
export function quickConstructors(
  scroll: Parchment.Root,
  { Attributor, AttributorStore, ParentBlot }: typeof Parchment,
): <T>(make: () => T) => T {
  const parents = ParentBlot.prototype as Building;
  const stores = AttributorStore.prototype as unknown as Building;
  const [findChildren, findFormats, namesOf] = [parents.build, stores.build, Attributor.keys];
  const Children = scroll.children.constructor as new () => Parchment.Parent['children'];

  function findAnyChildren(this: Parchment.ParentBlot): void {
    if (this.domNode.firstChild) findChildren.call(this);
    else this.children = new Children();
  }

  function findAnyFormats(this: Building & { attributes: object }): void {
    if (this.domNode.hasAttributes()) findFormats.call(this);
    else this.attributes = {};
  }

  const attributeNames = (element: Element): string[] => element.getAttributeNames();

  return (make) => {
    parents.build = findAnyChildren;
    stores.build = findAnyFormats;
    Attributor.keys = attributeNames;
    try {
      return make();
    } finally {
      parents.build = findChildren;
      stores.build = findFormats;
      Attributor.keys = namesOf;
    }
  };
}
