const ball = document.getElementById("ball");
const numbers = document.getElementById("numbers");

// Setting a value to what it already is sends no event, so two figures can follow each other.
function follow(leader, follower) {
  const copy = () => {
    follower.set({ orientation: leader.get("orientation") });
    const { w } = leader.get("orientation");
    const degrees = (360 / Math.PI) * Math.acos(Math.min(Math.abs(w), 1));
    document.getElementById("angle").value = `${Math.round(degrees)}°`;
  };
  leader.addEventListener("change", copy);
  return copy;
}

Promise.all([ball.ready, numbers.ready]).then(() => {
  follow(ball, numbers)();
  follow(numbers, ball);
});

document.getElementById("homework").addEventListener("solved", () => {
  document.getElementById("verdict").value = "You have finished this week’s task.";
});
