import "katex/dist/katex.min.css";
import "./style.css";
import "./home.css";

export { default } from "vitepress/theme";
