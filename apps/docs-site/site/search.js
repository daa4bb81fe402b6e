// A typedoc plugin. It lets a search for "Levy" find "Lévy", by indexing each accented word without its accents too.
import { Comment, IndexEvent } from "typedoc";

export function load(app) {
  app.renderer.on(
    IndexEvent.PREPARE_INDEX,
    ({ searchResults, searchFields, searchFieldWeights }) => {
      searchFieldWeights.unaccented = 1;
      for (const [at, { content, comment }] of searchResults.entries()) {
        const text = Comment.combineDisplayParts(content ?? comment?.summary).normalize("NFD");
        const words = text.match(/\p{L}+\p{M}[\p{L}\p{M}]*/gu) ?? [];
        searchFields[at].unaccented = words.join(" ").replace(/\p{M}/gu, "");
      }
    },
  );
}
