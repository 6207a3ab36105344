export function shorten(text: string, length: number): string {
    const characters = [...text];
    return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

/** How many characters at the start, in whole words, all of them have. */
function sharedStart([first = "", ...others]: string[]): number {
    let length = 0;
    while (length < first.length && others.every((text) => text[length] === first[length])) {
        length++;
    }
    const start = first.slice(0, length);
    return Math.max(start.lastIndexOf(" "), start.lastIndexOf("/")) + 1;
}

/** Long paths under one parent, such as "WH/Stock/Seating", are known by their ends. */
function withoutParents(names: string[], length: number): string[] {
    const parents = names.map((name) => name.slice(0, name.lastIndexOf("/") + 1));
    return names.map((name, index) => {
        const parent = parents[index] ?? "";
        const siblings = names.filter((_name, at) => parent && parents[at] === parent);
        const isCut = siblings.length > 1 && siblings.some((it) => it.length > length);
        return isCut ? `…${name.slice(parent.length).trim()}` : name;
    });
}

/** Short, yet all different: names that begin alike lose that beginning, and twins get a number. */
export function distinctLabels(names: string[], length: number): string[] {
    const labels = withoutParents(names, length);
    const cut = labels.map((label) => shorten(label, length));
    const short = labels.map((label, index) => {
        const alike = [...new Set(labels.filter((_other, at) => cut[at] === cut[index]))];
        if (alike.length < 2) {
            return cut[index] as string;
        }
        const rest = label.slice(sharedStart(alike));
        const isApart = new Set(
            alike.map((it) => shorten(it.slice(sharedStart(alike)), length - 1)),
        );
        const tail = [...rest].slice(1 - length).join("");
        return `…${isApart.size === alike.length ? shorten(rest, length - 1) : tail}`;
    });
    return short.map((label, index) => {
        const twins = short.slice(0, index).filter((earlier) => earlier === label).length;
        return twins ? `${label} (${twins + 1})` : label;
    });
}

/** A date that is too long for its bar takes two lines, unless those are too long as well. */
export function toFit(date: string, length: number): string | string[] {
    const lines = date.split(/ (?=\S+$)/);
    const isTight = (text: string) => text.length + 2 > length;
    return isTight(date) && !lines.some(isTight) ? lines : date;
}
