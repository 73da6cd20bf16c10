// Run inside a page: visits every step, and gives what was wrong and what was marked at each.
(() => {
    const slider = document.getElementById("slider");
    const corners = new Map();
    const faults = new Set();
    const steps = [];
    const overlap = (a, b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    for (let step = 0; step <= Number(slider.max); step++) {
        slider.value = step;
        slider.dispatchEvent(new Event("input"));
        const shapes = [...document.querySelectorAll("#shapes > g")].map((shape) => [shape, shape.getBBox()]);
        for (const [shape, box] of shapes) {
            const corner = `${box.x} ${box.y}`;
            if ((corners.get(shape.id) ?? corner) !== corner) faults.add(`${shape.id} moves`);
            corners.set(shape.id, corner);
            for (const [other, otherBox] of shapes)
                if (other !== shape && overlap(box, otherBox)) faults.add(`${shape.id} overlaps ${other.id}`);
        }
        if (document.getElementById("arrows").innerHTML.includes("NaN")) faults.add("an arrow is lost");
        steps.push({
            words: document.getElementById("words").textContent,
            marked: document.querySelector("mark")?.textContent,
            output: document.getElementById("output").textContent,
            frames: [...document.querySelectorAll("#shapes .frame")].map((frame) => frame.textContent),
        });
    }
    return { faults: [...faults], steps };
})();
