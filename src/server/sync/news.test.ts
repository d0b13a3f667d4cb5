import { newsContract } from "../../testing/contracts/news.ts";
import { InProcessNews } from "./news.ts";

newsContract("InProcessNews", async () => {
  const news = new InProcessNews();
  return [news, news];
});
