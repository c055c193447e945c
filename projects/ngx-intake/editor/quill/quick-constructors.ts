import type { Parchment } from 'quill';

/** What Parchment's store of a blot's attributes keeps to itself. */
interface Store {
  readonly domNode: Element;
  attributes: object;
  build(): void;
}

/**
 * Parchment's constructors search each element for children and formats, through lists and `Attr`
 * nodes that the browser has to make. This gives a function that runs `make` with both searches
 * skipped wherever they would find nothing, and then puts them back.
 */
export function quickConstructors(
  scroll: Parchment.Root,
  { AttributorStore, ParentBlot, Registry, Scope }: typeof Parchment,
): <T>(make: () => T) => T {
  const parents = ParentBlot.prototype;
  const stores = AttributorStore.prototype as unknown as Store;
  const [findChildren, findFormats] = [parents.build, stores.build];
  const Children = scroll.children.constructor as new () => Parchment.Parent['children'];

  function findAnyChildren(this: Parchment.ParentBlot): void {
    if (this.domNode.firstChild) findChildren.call(this);
    else this.children = new Children();
  }

  function findAnyFormats(this: Store): void {
    const { domNode } = this;
    const mayBeFormat = (name: string): unknown =>
      name === 'class' ||
      name === 'style' ||
      Registry.find(domNode)?.scroll.query(name, Scope.ATTRIBUTE);
    if (domNode.hasAttributes() && domNode.getAttributeNames().some(mayBeFormat))
      findFormats.call(this);
    else this.attributes = {};
  }

  return (make) => {
    parents.build = findAnyChildren;
    stores.build = findAnyFormats;
    try {
      return make();
    } finally {
      parents.build = findChildren;
      stores.build = findFormats;
    }
  };
}
